import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.sylvasar.contracts.parameters.Parameters;
import org.sylvasar.contracts.stac.Item;
import org.sylvasar.ingest.Delivery;
import org.sylvasar.ingest.Ingest;
import org.sylvasar.inversion.HeightStep;
import org.sylvasar.raster.block.Progress;
import org.sylvasar.raster.product.Plan;
import org.sylvasar.raster.product.ProductFolder;
import org.sylvasar.raster.product.Recipe;
import org.sylvasar.raster.product.Request;

/** The science as a plain library: {@code MeanHeight DELIVERY OUT} maps the height, and prints its mean. */
public final class MeanHeight {
    private MeanHeight() {}

    public static void main(String[] arguments) throws IOException {
        Path out = Path.of(arguments[1]);
        Path scratch = Files.createDirectories(out.resolve("scratch"));
        Delivery delivery = Ingest.read(Path.of(arguments[0]), Map.of("window", "11"), scratch);
        Request request = new Request(delivery.scene(), Parameters.parse(delivery.settings()), delivery.files());

        switch (new HeightStep().planIfWanted(request)) {
            case Plan.Skip skip -> System.out.println("no height: " + skip.reason());
            case Recipe recipe -> {
                Item item = ProductFolder.make(recipe, out.resolve("height"), Progress.SILENT);
                var statistics = item.assets().get("height").bands().getFirst().statistics();
                System.out.println("mean height " + statistics.mean() + " m");
            }
        }
    }
}

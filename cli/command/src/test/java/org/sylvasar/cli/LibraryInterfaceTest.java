package org.sylvasar.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sylvasar.biomass.BiomassStep;
import org.sylvasar.contracts.InvalidInputException;
import org.sylvasar.contracts.ProductKind;
import org.sylvasar.contracts.parameters.Parameters;
import org.sylvasar.contracts.stac.Asset;
import org.sylvasar.contracts.stac.AssetBand;
import org.sylvasar.contracts.stac.Item;
import org.sylvasar.ingest.Delivery;
import org.sylvasar.ingest.Ingest;
import org.sylvasar.inversion.HeightStep;
import org.sylvasar.polarimetry.PolarimetryStep;
import org.sylvasar.raster.block.Progress;
import org.sylvasar.raster.input.InputFiles;
import org.sylvasar.raster.product.Plan;
import org.sylvasar.raster.product.ProductFolder;
import org.sylvasar.raster.product.Recipe;
import org.sylvasar.raster.product.Request;
import org.sylvasar.raster.product.Step;
import org.sylvasar.simulation.Simulation;

/** Uses every name that docs/library.md promises. A change that needs an edit here breaks users' programs. */
class LibraryInterfaceTest {
    @TempDir
    private Path folder;

    private Delivery simulated(Map<String, String> settings) throws IOException {
        Files.writeString(folder.resolve("job.yaml"), "kind: scene\nrows: 64\ncols: 48\n");
        ProductFolder.make(
                Simulation.plan("job.yaml", InputFiles.in(folder)), folder.resolve("scene"), Progress.SILENT);
        return Ingest.read(
                folder.resolve("scene/delivery"), settings, Files.createDirectory(folder.resolve("scratch")));
    }

    @Test
    void theThreeStepsTakeASimulatedSceneToBiomass() throws IOException {
        Delivery delivery = simulated(Map.of());
        assertThat(List.of(delivery.scene().rows(), delivery.scene().cols())).containsExactly(64, 48);
        Map<ProductKind, Request.Upstream> upstream = new EnumMap<>(ProductKind.class);
        for (Step step : List.of(new PolarimetryStep(), new HeightStep(), new BiomassStep())) {
            Request request = new Request(
                    delivery.scene(), Parameters.parse(delivery.settings()), delivery.files(), Map.copyOf(upstream));
            Recipe recipe = (Recipe) step.planIfWanted(request);
            Path out = folder.resolve(step.kind().label());
            Item item = ProductFolder.make(
                    recipe, out, (_, fraction) -> assertThat(fraction).isBetween(0.0, 1.0));

            assertThat(item.id()).isEqualTo(recipe.productId());
            assertThat(item.properties()).containsEntry("processing:lineage", recipe.summary());
            assertThat(item.layers()).containsExactlyInAnyOrderElementsOf(recipe.layers());
            Asset layer = item.assets().get(recipe.layers().getFirst());
            assertThat(out.resolve(layer.href())).hasSize(layer.size());
            AssetBand.Statistics statistics = layer.bands().getFirst().statistics();
            assertThat(statistics.mean()).isBetween(statistics.minimum(), statistics.maximum());
            upstream.put(step.kind(), new Request.Upstream(recipe.layers(), InputFiles.in(out)));
        }
        assertThat(upstream).containsOnlyKeys(ProductKind.POLARIMETRY, ProductKind.HEIGHT, ProductKind.BIOMASS);
    }

    @Test
    void aProductThatIsNotWantedIsSkippedWithTheReason() throws IOException {
        Delivery delivery = simulated(Map.of("products", "polarimetry"));
        Plan plan = new HeightStep()
                .planIfWanted(new Request(delivery.scene(), Parameters.parse(delivery.settings()), delivery.files()));
        assertThat(((Plan.Skip) plan).reason()).contains("not among the products");
    }

    @Test
    void badInputIsRefusedByName() {
        assertThatThrownBy(() -> Ingest.read(folder.resolve("nowhere"), Map.of(), folder))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("nowhere");
    }
}

package org.sylvasar.cli.process;

import java.nio.file.Path;
import java.util.Optional;
import org.sylvasar.cli.OutputFolder;
import org.sylvasar.cli.ProductReport;
import org.sylvasar.cli.ProgressLine;
import org.sylvasar.cli.ScratchFolder;
import org.sylvasar.cli.SetOption;
import org.sylvasar.contracts.ProductKind;
import org.sylvasar.contracts.stac.Item;
import org.sylvasar.ingest.Delivery;
import org.sylvasar.ingest.Ingest;
import org.sylvasar.raster.product.Plan;
import org.sylvasar.raster.product.ProductFolder;
import org.sylvasar.raster.product.Recipe;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "process", description = "Makes the products of a delivery here, with no servers.")
public final class ProcessCommand implements Runnable {
    @Parameters(
            paramLabel = "PATH",
            description = "A folder or archive with a delivery.yaml, that file, or a product that describes itself.")
    private Path path;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "Gets one folder for each product.")
    private Path out;

    @Mixin
    private SetOption settings;

    @Spec
    private CommandSpec spec;

    @Override
    public void run() {
        try (ScratchFolder scratch = ScratchFolder.temporary()) {
            Delivery delivery = Ingest.read(path, settings.values(), scratch.path());
            var plans = Chain.plan(delivery, kind -> out.resolve(kind.label()));
            OutputFolder folder = new OutputFolder(out);
            ProductReport report = new ProductReport(spec.commandLine());
            plans.forEach((kind, plan) -> {
                switch (plan) {
                    case Plan.Skip skip -> report.skipped(kind, skip.reason() + leftOver(kind, folder));
                    case Recipe recipe -> make(recipe, folder, report);
                }
            });
        }
    }

    private static String leftOver(ProductKind kind, OutputFolder folder) {
        return folder.item(kind).isPresent() ? " (" + folder.of(kind) + " is from an earlier run)" : "";
    }

    private void make(Recipe recipe, OutputFolder folder, ProductReport report) {
        ProductKind kind = recipe.kind();
        Optional<Item> earlier = folder.intact(kind, recipe.productId());
        Item item = earlier.orElseGet(() -> {
            try (ProgressLine progress = new ProgressLine(spec.commandLine().getErr())) {
                return folder.publish(kind, aside -> ProductFolder.make(recipe, aside, progress));
            }
        });
        report.made(kind, item, folder.of(kind), earlier.isPresent());
    }
}

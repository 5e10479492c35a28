package org.sylvasar.cli.simulate;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.sylvasar.cli.OutputFolder;
import org.sylvasar.cli.ProductReport;
import org.sylvasar.cli.ProgressLine;
import org.sylvasar.cli.client.Collector;
import org.sylvasar.cli.client.Parcel;
import org.sylvasar.cli.client.ServerOption;
import org.sylvasar.cli.client.SylvaClient;
import org.sylvasar.contracts.InvalidInputException;
import org.sylvasar.contracts.stac.Item;
import org.sylvasar.raster.input.InputFiles;
import org.sylvasar.raster.product.ProductFolder;
import org.sylvasar.raster.product.Recipe;
import org.sylvasar.simulation.Simulation;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "simulate", description = "Runs a simulation job, here or on a running system.")
public final class SimulateCommand implements Runnable {
    @Spec
    private CommandSpec spec = CommandSpec.create();

    @CommandLine.Parameters(paramLabel = "JOB.yaml", description = "A job of kind 'scene' or 'scatter'.")
    private Path job = Path.of("");

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "Gets the folder simulation/.")
    private Path out = Path.of("");

    @Mixin
    private ServerOption server = new ServerOption();

    @Override
    public void run() {
        CommandLine command = spec.commandLine();
        if (!Files.isRegularFile(job)) {
            throw new InvalidInputException(
                    job.toString(), Files.exists(job) ? "is a folder, not a job file" : "there is no such file");
        }
        Recipe recipe = Simulation.plan(job.getFileName().toString(), InputFiles.local(job::resolveSibling));
        OutputFolder folder = new OutputFolder(out);
        try (ProgressLine progress = new ProgressLine(command.getErr())) {
            if (server.given()) {
                SylvaClient client = server.client();
                new Collector(client, command).collect(client.simulate(Parcel.of(job, Map.of()), progress), folder);
                return;
            }
            Optional<Item> earlier = folder.intact(recipe.kind(), recipe.productId());
            Item item = earlier.orElseGet(
                    () -> folder.publish(recipe.kind(), aside -> ProductFolder.make(recipe, aside, progress.logged())));
            progress.close();
            new ProductReport(command).made(recipe.kind(), item, folder.of(recipe.kind()), earlier.isPresent());
        }
    }
}

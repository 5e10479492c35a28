package org.sylvasar.cli.inspect;

import java.io.PrintWriter;
import java.nio.file.Path;
import org.sylvasar.cli.ScratchFolder;
import org.sylvasar.cli.SetOption;
import org.sylvasar.cli.process.Chain;
import org.sylvasar.contracts.Json;
import org.sylvasar.ingest.Delivery;
import org.sylvasar.ingest.Ingest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "inspect", description = "Says what a delivery holds, what would be made from it, and what is missing.")
public final class InspectCommand implements Runnable {
    @Parameters(
            paramLabel = "PATH",
            description = "A folder or archive with a delivery.yaml, that file, or a product that describes itself.")
    private Path path;

    @Option(names = "--json", description = "Prints the same as JSON, for scripts.")
    private boolean json;

    @Mixin
    private SetOption settings;

    @Spec
    private CommandSpec spec;

    @Override
    public void run() {
        try (ScratchFolder scratch = ScratchFolder.temporary()) {
            Delivery delivery = Ingest.read(path, settings.values(), scratch.path());
            Inspection inspection = Inspection.of(
                    delivery, Chain.plan(delivery, kind -> scratch.path().resolve(kind.label())));
            PrintWriter out = spec.commandLine().getOut();
            out.print(json ? Json.pretty(inspection) : new InspectionText(inspection).toString());
            out.flush();
        }
    }
}

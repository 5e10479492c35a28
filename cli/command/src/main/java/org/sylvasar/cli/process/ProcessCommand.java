package org.sylvasar.cli.process;

import java.nio.file.Path;
import org.sylvasar.cli.SetOption;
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
        new LocalRun(out, spec.commandLine()).process(path, settings.values());
    }
}

package org.momip.cli.internal;

import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.momip.solver.internal.text.ExitCode;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExecutionException;
import picocli.CommandLine.Model.UsageMessageSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The top of the command line, which hands over to a subcommand. */
@Command(
        name = "momip",
        description = "Finds the Pareto front of a mixed-integer nonlinear model, and proves that nothing is missing.",
        synopsisSubcommandLabel = "COMMAND",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = Version.class,
        sortOptions = false,
        sortSynopsis = false,
        usageHelpWidth = 100,
        exitCodeListHeading = "%nExit codes:%n",
        footer = "%nExample: momip solve examples/p1.momip --eps 0.1 --out front.csv"
                + "%nAs a solver of AMPL or Pyomo: momip STUB -AMPL; 'momip -=' lists the options.")
final class MomipCommand {
    private MomipCommand() {}

    /** Runs one command line, and returns its exit code. Throws nothing. */
    static int run(Invocation invocation, String... arguments) {
        try {
            if (AmplSolve.isMeant(List.of(arguments))) {
                return AmplSolve.run(invocation, System.getenv().getOrDefault("momip_options", ""), List.of(arguments));
            }
            // Modelling tools ask a solver for its version in this way.
            if (List.of(arguments).equals(List.of("-v"))) {
                return run(invocation, "--version");
            }
            CommandLine parser = new CommandLine(new MomipCommand())
                    .addSubcommand(new SolveCommand(invocation))
                    .addSubcommand(new CheckCommand(invocation))
                    .addSubcommand(new ReportCommand(invocation))
                    .addSubcommand(new ConvertCommand(invocation))
                    .addSubcommand(new WorkerCommand(invocation))
                    .addSubcommand(new BackendsCommand(invocation))
                    .addSubcommand(new LspCommand(invocation))
                    .addSubcommand(new IdeCommand(invocation))
                    .registerConverter(Path.class, MomipCommand::path)
                    // A model's name may start with @.
                    .setExpandAtFiles(false)
                    .setOut(invocation.out())
                    .setErr(invocation.err());
            listExitCodes(parser);
            if (arguments.length == 0) {
                parser.usage(invocation.err());
                return ExitCode.BAD_INPUT;
            }
            return new CommandLine.RunLast().execute(parser.parseArgs(arguments));
        } catch (ParameterException misuse) {
            explain(misuse, invocation.err());
            return ExitCode.BAD_INPUT;
        } catch (ExecutionException wrapped) {
            return FaultMessages.report(wrapped.getCause() == null ? wrapped : wrapped.getCause(), invocation.err());
        } catch (InterruptedException | RuntimeException | Error fault) {
            return FaultMessages.report(fault, invocation.err());
        } finally {
            invocation.out().flush();
            invocation.err().flush();
        }
    }

    /** A command that lists its own codes keeps them. */
    private static void listExitCodes(CommandLine command) {
        Map<String, String> meanings = new LinkedHashMap<>();
        ExitCode.meanings().forEach((code, meaning) -> meanings.put(code.toString(), meaning));
        UsageMessageSpec usage = command.getCommandSpec().usageMessage();
        if (usage.exitCodeList().isEmpty()) {
            usage.exitCodeList(meanings);
        }
        command.getSubcommands().values().forEach(MomipCommand::listExitCodes);
    }

    private static Path path(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException unencodable) {
            throw new TypeConversionException("'" + name + "' is no file name in this locale; try LC_ALL=C.UTF-8");
        }
    }

    private static void explain(ParameterException misuse, PrintWriter err) {
        CommandLine command = misuse.getCommandLine();
        if (misuse instanceof UnmatchedArgumentException unmatched
                && command.getParent() == null
                && !unmatched.isUnknownOption()) {
            err.println("momip: error: '" + unmatched.getUnmatched().get(0) + "' is not a command; choose from "
                    + String.join(", ", command.getSubcommands().keySet()));
        } else {
            err.println("momip: error: " + misuse.getMessage());
            UnmatchedArgumentException.printSuggestions(misuse, err);
        }
        err.println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
    }
}

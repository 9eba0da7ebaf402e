package org.momip.cli.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.momip.cli.internal.AmplKeywords.Keyword;
import org.momip.core.Limit;
import org.momip.core.Point;
import org.momip.core.Problem;
import org.momip.core.Result;
import org.momip.core.ResultSource;
import org.momip.core.Status;
import org.momip.core.backend.Backend;
import org.momip.core.internal.file.AtomicFile;
import org.momip.core.internal.file.FileFault;
import org.momip.core.internal.text.ProductVersion;
import org.momip.exchange.internal.ForeignFormat;
import org.momip.exchange.internal.ImportResult;
import org.momip.exchange.internal.SolFile;
import org.momip.report.internal.chart.PointChoices;
import org.momip.report.internal.text.NumberWords;
import org.momip.report.internal.text.Verdict;
import org.momip.solver.SolveOptions;
import org.momip.solver.SolveRefusedException;
import org.momip.solver.Solver;
import org.momip.solver.internal.text.ExitCode;
import org.momip.solver.internal.text.OptionText;

/**
 * A call by AMPL's solver protocol: {@code momip STUB -AMPL key=value ...}. Callers read the .sol file only after the
 * exit code 0, so every outcome that can be told in one ends with that.
 */
final class AmplSolve {
    private static final Set<String> MARKS = Set.of("-AMPL", "-s");

    private final Invocation invocation;
    private final Path model;
    private final Path answer;

    private AmplSolve(Invocation invocation, String stub) {
        this.invocation = invocation;
        boolean named = stub.endsWith(".nl") && !Files.exists(Path.of(stub + ".nl"));
        model = Path.of(named ? stub : stub + ".nl");
        answer = Path.of(model.toString().replaceFirst("nl$", "sol"));
    }

    /** A mark is the first or the second argument. */
    static boolean isMeant(List<String> arguments) {
        return arguments.equals(List.of("-="))
                || arguments.size() > 1 && (MARKS.contains(arguments.get(0)) || MARKS.contains(arguments.get(1)));
    }

    static int run(Invocation invocation, String variable, List<String> arguments) throws InterruptedException {
        List<String> words =
                arguments.stream().filter(word -> !MARKS.contains(word)).toList();
        if (words.isEmpty() || words.get(0).equals("-=")) {
            AmplKeywords.listing().forEach(invocation.out()::println);
            return ExitCode.SUCCESS;
        }
        return new AmplSolve(invocation, words.get(0))
                .run(variable, words.subList(1, words.size()), !arguments.contains("-AMPL"));
    }

    /** @param printing whether to print the message, which a modelling tool does itself */
    private int run(String variable, List<String> assignments, boolean printing) throws InterruptedException {
        Optional<SolFile> sol = SolFile.answering(model);
        if (sol.isEmpty()) {
            ForeignFormat.NL.read(model).diagnostics().forEach(invocation.err()::println);
            return ExitCode.BAD_INPUT;
        }
        write(answer, Optional.empty());
        String text;
        try {
            text = solve(new AmplKeywords(variable, assignments), sol.get());
        } catch (BadInputException | SolveRefusedException refusal) {
            FaultMessages.report(refusal, invocation.err());
            text = sol.get()
                    .text(
                            List.of(heading() + refusal.getMessage()),
                            SolFile.REFUSED,
                            Optional.empty(),
                            OptionalInt.empty());
            write(answer, Optional.of(text));
            return ExitCode.SUCCESS;
        }
        write(answer, Optional.of(text));
        text.lines().takeWhile(line -> printing && !line.isEmpty()).forEach(invocation.out()::println);
        return ExitCode.SUCCESS;
    }

    private static String heading() {
        return "MOMIP " + ProductVersion.get() + ": ";
    }

    /** Writes all other files, and gives the text of the main one. */
    private String solve(AmplKeywords keywords, SolFile sol) throws InterruptedException {
        List<Backend> backends = new Plugins(keywords.get(Keyword.PLUGINS, Path::of)).backends();
        Backend backend = Plugins.named(
                backends, keywords.get(Keyword.BACKEND, String::strip).orElse(Plugins.DEFAULT_BACKEND));
        SolveOptions options = keywords.options().withCompanions(backends);
        Deadline deadline =
                new Deadline(invocation, keywords.get(Keyword.TIME_LIMIT, text -> OptionText.seconds("it", text)));
        OutputFiles outputs = new OutputFiles(
                keywords.get(Keyword.OUT, text -> Arrays.stream(text.split(";"))
                                .map(String::strip)
                                .map(Path::of)
                                .toList())
                        .orElse(List.of()),
                List.of());
        Optional<String> stub = keywords.get(Keyword.STUB, text -> Path.of(text).toString());
        stub.ifPresent(prefix -> write(Path.of(prefix + "1.sol"), Optional.empty()));
        boolean counting = keywords.count(Keyword.COUNT).orElse(0) > 0 || stub.isPresent();
        int most = keywords.count(Keyword.POOL_LIMIT).orElse(Integer.MAX_VALUE);
        Problem whole = read();
        Problem problem = keywords.get(Keyword.WITHIN, text -> whole.within(Limit.parseAll(text)))
                .orElse(whole);
        Result result;
        try (TerminalMonitor monitor = new TerminalMonitor(invocation, outputs.timePerPoint(problem))) {
            result = Solver.solve(problem, backend, deadline.limit(options), monitor);
        } catch (SolveRefusedException refusal) {
            throw withAdviceOnNames(refusal);
        }
        if (outputs.size() > 0) {
            outputs.write(
                    List.of(result.toBuilder()
                            .source(ResultSource.of(model, "", List.of(), List.of(), whole))
                            .build()),
                    solved -> Optional.of(whole),
                    invocation.err());
        }
        List<Point> points = result.enclosure().points();
        List<Integer> all = IntStream.range(0, points.size()).boxed().toList();
        PointChoices choices = new PointChoices(result, all);
        List<Integer> pool = most >= all.size() ? all : List.copyOf(new TreeSet<>(choices.spread(most)));
        int code = SolFile.resultCode(result.status(), !points.isEmpty());
        for (int number = 1; stub.isPresent() && number <= pool.size(); number++) {
            Point point = points.get(pool.get(number - 1));
            write(
                    Path.of(stub.get() + number + ".sol"),
                    Optional.of(sol.text(
                            List.of(heading() + "point " + number + " of " + pool.size() + ": "
                                    + values(result, point)),
                            code,
                            Optional.of(point.variables()),
                            OptionalInt.empty())));
        }
        Optional<Point> main = points.isEmpty()
                ? Optional.empty()
                : Optional.of(points.get(choices.knee() < 0 ? choices.best(0) : choices.knee()));
        return sol.text(
                message(result, main),
                code,
                main.map(Point::variables),
                counting ? OptionalInt.of(pool.size()) : OptionalInt.empty());
    }

    private Problem read() {
        ImportResult imported = ForeignFormat.NL.read(model);
        List<String> diagnostics = imported.diagnostics();
        Problem problem = imported.problem()
                .orElseThrow(() -> new BadInputException(
                        diagnostics.get(diagnostics.size() - 1).replaceFirst(": error: ", ": ")));
        diagnostics.forEach(invocation.err()::println);
        return problem;
    }

    private RuntimeException withAdviceOnNames(SolveRefusedException refusal) {
        String message = String.valueOf(refusal.getMessage());
        return message.startsWith("epsilon names")
                        && !Files.exists(Path.of(model.toString().replaceFirst("nl$", "row")))
                ? new BadInputException(message + "; to send your own names, use symbolic_solver_labels=True in Pyomo,"
                        + " or 'option momip_auxfiles rc;' in AMPL")
                : refusal;
    }

    private static List<String> message(Result result, Optional<Point> main) {
        List<String> lines = new ArrayList<>(List.of(heading() + Verdict.headline(result)));
        if (result.status() == Status.FAILED) {
            lines.add(result.message());
        }
        lines.addAll(Verdict.guarantee(result));
        // JuMP looks for the first words.
        String label = result.status() == Status.TIME_LIMIT
                ? "At the time limit, feasible solution: "
                : result.enclosure().points().size() > 2 ? "The knee: " : "The solution: ";
        main.ifPresent(point -> lines.add(label + values(result, point) + "."));
        return lines;
    }

    private static String values(Result result, Point point) {
        return IntStream.range(0, result.objectives().size())
                .mapToObj(index -> result.objectives().get(index).name() + " = "
                        + NumberWords.number(point.objectives().get(index)))
                .collect(Collectors.joining(", "));
    }

    /** Without a text, it only checks that the file could be written. */
    private static void write(Path file, Optional<String> text) {
        try {
            if (text.isPresent()) {
                AtomicFile.replace(file, stream -> stream.write(text.get().getBytes(StandardCharsets.UTF_8)));
            } else {
                AtomicFile.checkWritable(file);
            }
        } catch (IOException failure) {
            throw new BadInputException("cannot write " + file + ": " + FileFault.reason(failure));
        }
    }
}

package org.momip.language.internal.script;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.momip.language.DiagnosticCode;
import org.momip.language.internal.syntax.Directive;
import org.momip.language.internal.syntax.ParsedModel;
import org.momip.language.internal.syntax.SyntaxErrors;
import org.momip.language.internal.text.Fault;
import org.momip.language.internal.text.FaultLog;
import org.momip.language.internal.text.LoadInputs;
import org.momip.language.internal.text.Quoting;
import org.momip.language.internal.text.Sources;
import org.momip.language.internal.text.UnreadableFileException;
import org.momip.model.Check;
import org.momip.model.Command;
import org.momip.model.CommandKind;
import org.momip.model.ParameterDeclaration;
import org.momip.model.Reference;
import org.momip.model.SetDeclaration;
import org.momip.model.Statement;

/** Reads the files that a model names, and its data files. It reports what is skipped, and what comes too late. */
final class ScriptReader {
    private static final int MOST_KINDS_NAMED = 8;

    private final Sources sources;
    private final FaultLog faults;
    private final LinkedModel.FileParser parser;
    private final Script script = new Script(
            new ArrayList<>(),
            new ArrayList<>(),
            new HashSet<>(),
            new ArrayList<>(),
            new HashSet<>(),
            new TreeMap<>(),
            new TreeMap<>(),
            new SyntaxErrors());
    private final Set<Path> beingRead = new HashSet<>();
    private final Set<String> skippedKinds = new LinkedHashSet<>();
    private Optional<Directive.Skipped> firstSkipped = Optional.empty();
    private OptionalInt solve = OptionalInt.empty();
    private OptionalInt refusedSolve = OptionalInt.empty();

    private ScriptReader(FaultLog faults, LinkedModel.FileParser parser) {
        this.sources = faults.sources();
        this.faults = faults;
        this.parser = parser;
    }

    /** The faults of the syntax are left in the script's errors. */
    static Script read(ParsedModel model, List<Path> dataFiles, FaultLog faults, LinkedModel.FileParser parser) {
        ScriptReader reader = new ScriptReader(faults, parser);
        reader.add(model, 0);
        dataFiles.forEach(reader::addDataFile);
        reader.reportSkipped();
        return reader.script;
    }

    private void addDataFile(Path file) {
        // The data belong to the problem that the model's own 'solve' means.
        solve = OptionalInt.empty();
        try {
            add(sources.open(file), true);
        } catch (UnreadableFileException e) {
            script.errors().add(e.fault().movedBy(sources.placeOf(file)));
            script.errors().loseData();
        }
    }

    private void add(Sources.Source source, boolean startsWithData) {
        add(parser.parse(source, startsWithData), source.base());
    }

    private void add(ParsedModel file, int base) {
        file.moveTo(base);
        script.texts().put(base, file.model().getStatements().isEmpty() ? "" : file.text());
        script.resumptions().put(base, script.statements().size());
        script.errors().addAll(file.errors(), base);
        Deque<Directive> directives = new ArrayDeque<>(file.directives());
        for (Statement statement : file.model().getStatements()) {
            while (!directives.isEmpty() && base + directives.getFirst().offset() < statement.getOffset()) {
                follow(directives.removeFirst(), base);
            }
            statement.setPosition(script.statements().size());
            add(statement);
        }
        directives.forEach(directive -> follow(directive, base));
    }

    private void add(Statement statement) {
        boolean reports = statement instanceof SetDeclaration
                || statement instanceof ParameterDeclaration
                || statement instanceof Check;
        if (solve.isPresent() && !reports && !script.errors().isBroken(statement)) {
            if (statement instanceof Command command && command.getKind() == CommandKind.LET) {
                Reference target = command.getTarget();
                script.ignoredAssignments()
                        .add(new Directive.IgnoredAssignment(
                                target.getOffset(), target.getLength(), target.getSpelling()));
                return;
            }
            tooLate(statement.getOffset(), statement.getLength());
            if (statement instanceof Command) {
                script.errors().loseData();
                return;
            }
        }
        script.statements().add(statement);
    }

    private void follow(Directive directive, int base) {
        int offset = base + directive.offset();
        if (directive instanceof Directive.Data data) {
            script.data()
                    .add(new Script.Data(
                            script.statements().size(), data.tokens().at(base)));
        } else if (directive instanceof Directive.Inclusion inclusion) {
            include(inclusion, offset);
            script.resumptions().put(offset, script.statements().size());
        } else if (directive instanceof Directive.Skipped skipped) {
            skippedKinds.add(skipped.words());
            firstSkipped = firstSkipped.or(
                    () -> Optional.of(new Directive.Skipped(offset, skipped.length(), skipped.words())));
        } else if (directive instanceof Directive.Solve) {
            solve = OptionalInt.of(solve.orElse(offset));
        } else if (directive instanceof Directive.IgnoredAssignment assignment) {
            script.ignoredAssignments()
                    .add(new Directive.IgnoredAssignment(offset, assignment.length(), assignment.name()));
        } else if (directive instanceof Directive.Weight) {
            script.weights().add(offset);
        } else if (directive instanceof Directive.SkippedName name) {
            script.skippedNames().add(name.name());
        } else if (directive instanceof Directive.Reset reset
                && solve.isEmpty()
                && !script.statements().isEmpty()) {
            faults.add(Fault.at(
                    offset,
                    reset.length(),
                    DiagnosticCode.BAD_COMMAND,
                    "'reset' would discard the statements before it; remove it, or remove them"));
        }
    }

    private void include(Directive.Inclusion inclusion, int offset) {
        if (solve.isPresent() && inclusion.startsWithData()) {
            tooLate(offset, inclusion.length());
            script.errors().loseData();
            return;
        }
        try {
            Sources.Source source = sources.openIncluded(offset, inclusion.file());
            Path file = LoadInputs.identity(Path.of(source.name()));
            if (beingRead.add(file)) {
                add(source, inclusion.startsWithData());
                beingRead.remove(file);
            } else {
                script.errors()
                        .add(Fault.at(
                                offset,
                                inclusion.length(),
                                DiagnosticCode.BAD_COMMAND,
                                Quoting.quote(inclusion.file()) + " includes itself; remove this statement"));
            }
        } catch (UnreadableFileException e) {
            script.errors().add(e.faultAt(offset, inclusion.length(), inclusion.file()));
            script.errors().loseIncludedFile();
        }
    }

    /** One error stands for all that follows the same 'solve'. */
    private void tooLate(int offset, int length) {
        if (solve.equals(refusedSolve)) {
            return;
        }
        refusedSolve = solve;
        String message = "this changes the problem after 'solve' on " + sources.line(solve.getAsInt(), offset)
                + ", and MOMIP solves one problem; move it before 'solve', or remove it";
        faults.add(Fault.at(offset, length, DiagnosticCode.BAD_COMMAND, message));
    }

    private void reportSkipped() {
        firstSkipped.ifPresent(first -> {
            String kinds = skippedKinds.stream().limit(MOST_KINDS_NAMED).collect(Collectors.joining(", "));
            String message = "skipped, as no part of the problem: " + kinds
                    + (skippedKinds.size() > MOST_KINDS_NAMED ? " and more" : "");
            faults.add(Fault.at(first.offset(), first.length(), DiagnosticCode.SKIPPED_COMMANDS, message));
        });
    }
}

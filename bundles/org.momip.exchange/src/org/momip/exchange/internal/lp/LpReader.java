package org.momip.exchange.internal.lp;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.momip.core.Expression;
import org.momip.core.Range;
import org.momip.core.Relation;
import org.momip.core.Sense;
import org.momip.exchange.internal.lp.LpTokens.Kind;
import org.momip.exchange.internal.lp.LpTokens.Token;
import org.momip.exchange.internal.text.Field;
import org.momip.exchange.internal.text.LinePlace;
import org.momip.exchange.internal.text.ProblemDraft;
import org.momip.language.DiagnosticCode;
import org.momip.language.internal.text.Limits;

/** Reads an LP file of CPLEX or Gurobi, with one objective or with {@code multi-objectives}. */
public final class LpReader {
    private static final Pattern SENSE = Pattern.compile("(?i)(min|max)(imi[sz]e|imum)?");
    private static final Set<String> ATTRIBUTES = Set.of("PRIORITY", "WEIGHT", "ABSTOL", "RELTOL");
    private static final double NONE = Double.POSITIVE_INFINITY;

    private record Goal(Field name, Sense sense, LpSum body) {}

    private record Row(Field name, LpSum body, Range sides) {}

    private final LpTokens tokens;
    private final LpTerms terms;
    private final ProblemDraft draft;
    private final List<Goal> goals = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();
    private final Set<String> warned = new HashSet<>();

    private LpReader(Path file, ProblemDraft draft) {
        this.draft = draft;
        tokens = new LpTokens(file);
        terms = new LpTerms(tokens, draft);
    }

    public static void read(Path file, ProblemDraft draft) {
        LpReader reader = new LpReader(file, draft);
        reader.readObjectives();
        reader.readSections();
        List<Expression> variables = reader.terms.variables().stream()
                .map(variable -> variable.addTo(draft))
                .toList();
        reader.goals.forEach(goal ->
                draft.objective(goal.name().text(), goal.sense(), goal.body().build(variables)));
        reader.rows.forEach(row -> draft.constraint(row.name(), row.body().build(variables), row.sides()));
    }

    private void readObjectives() {
        Token first = tokens.peek();
        if (first.is("/")
                || SENSE.matcher(first.text()).matches() && tokens.peek(1).is(":")) {
            throw first.place()
                    .unsupported("lp_solve's LP format", "convert the file with 'lp_solve -parse FILE -wfmps NEW.mps'");
        }
        if (!SENSE.matcher(first.text()).matches()) {
            throw tokens.unexpected("Minimize or Maximize");
        }
        boolean maximize = tokens.next().field().upperCase().startsWith("MAX");
        if (!(tokens.peek().is("multi")
                && tokens.peek(1).is("-")
                && tokens.peek(2).is("objectives"))) {
            goals.add(new Goal(label("obj"), maximize ? Sense.MAXIMIZE : Sense.MINIMIZE, terms.sum()));
            return;
        }
        List.of("multi", "-", "objectives").forEach(tokens::expect);
        Set<String> names = new HashSet<>();
        while (!terms.atSectionEnd()) {
            if (!terms.atLabel()) {
                throw tokens.unexpected("'+', '-', an objective's name with a colon, or Subject To");
            }
            Field name = label("");
            if (!names.add(name.text())) {
                throw name.place()
                        .refuse(
                                DiagnosticCode.DUPLICATE_NAME,
                                "there are two objectives " + name.quoted() + "; rename one");
            }
            enforceSize(name);
            Goal goal = new Goal(name, maximize == (readWeight() < 0) ? Sense.MINIMIZE : Sense.MAXIMIZE, terms.sum());
            if (goal.body().isEmpty()) {
                warnOnce(
                        name.place(),
                        DiagnosticCode.IGNORED_HINT,
                        "objectives without terms, which Gurobi writes for unused places, are left out");
            } else {
                goals.add(goal);
            }
        }
    }

    /** Reads an objective's attributes. */
    private double readWeight() {
        double weight = 1;
        while (ATTRIBUTES.contains(tokens.peek().field().upperCase())
                && tokens.peek(1).is("=")) {
            Token attribute = tokens.next();
            tokens.next();
            double value = terms.bound();
            weight = attribute.is("weight") ? value : weight;
            warnOnce(attribute.place(), DiagnosticCode.IGNORED_HINT, ProblemDraft.IGNORED_PRIORITIES);
        }
        return weight;
    }

    private void warnOnce(LinePlace place, DiagnosticCode code, String message) {
        boolean first = warned.add(message);
        if (first) {
            draft.report(place, code, message);
        }
    }

    private void enforceSize(Field name) {
        name.place()
                .enforceLimit(
                        (long) goals.size() + rows.size() + terms.variables().size(),
                        Limits.ITEMS,
                        "variables, constraints and objectives");
    }

    private Field label(String otherwise) {
        if (!terms.atLabel()) {
            return new Field(otherwise, tokens.peek().place());
        }
        Field name = tokens.next().field();
        tokens.next();
        return name;
    }

    private void readSections() {
        while (true) {
            LpSection.Heading heading = terms.heading()
                    .orElseThrow(() -> tokens.unexpected(
                            tokens.peek().kind() == Kind.END ? "End" : "'+', '-' or a heading such as Subject To"));
            LinePlace place = tokens.peek().place();
            IntStream.range(0, heading.tokens()).forEach(word -> tokens.next());
            if (heading.section() == LpSection.END) {
                tokens.expect(Kind.END, "nothing after End");
                return;
            }
            while (!terms.atSectionEnd()) {
                readEntry(heading.section(), place);
            }
        }
    }

    /** Some tools write every heading, so a section is refused only if it has an entry. */
    private void readEntry(LpSection section, LinePlace heading) {
        draft.countTerm(tokens.peek().place());
        switch (section) {
            case CONSTRAINTS -> readConstraint();
            case BOUNDS -> readBound();
            case GENERALS, BINARIES -> terms.variable().makeInteger(section == LpSection.BINARIES);
            case INTEGERS -> {
                LpVariable variable = terms.variable();
                variable.makeInteger(false);
                if (!variable.hasUpperBound()) {
                    warnOnce(
                            heading,
                            DiagnosticCode.ASSUMED_BOUND,
                            "these integers have no upper bound here, but Xpress reads them as binary;"
                                    + " write Generals or Binaries");
                }
            }
            case SEMICONTINUOUS ->
                throw heading.unsupported("semicontinuous variables", "model the choice with a binary variable");
            case SOS -> throw heading.unsupported("special ordered sets (SOS)", "model them with binary variables");
            case LAZY, CUTS ->
                throw heading.unsupported("lazy constraints and user cuts", "move them under Subject To");
            case SCENARIO -> throw heading.unsupported("scenarios", "write a file for each");
            default ->
                throw heading.unsupported(
                        "general constraints and piecewise-linear sections",
                        "write the model in MOMIP's language, which has such functions");
        }
    }

    private void readConstraint() {
        Field name = label("c" + (rows.size() + 1));
        enforceSize(name);
        Range sides = new Range(-NONE, NONE);
        boolean twoSided = terms.atLeftBound() && !isNumberAlone();
        if (twoSided) {
            double value = terms.bound();
            sides = narrowed(sides, terms.relation(true), value);
        }
        LpSum body = terms.sum();
        if (!twoSided || tokens.peek().kind() == Kind.RELATION) {
            sides = narrowed(sides, terms.relation(false), terms.bound());
        }
        if (tokens.peek().is("->")) {
            throw tokens.peek()
                    .place()
                    .unsupported("indicator constraints", "model the choice with a bound times the binary variable");
        }
        // Terms on the right would otherwise pass for the start of the next constraint.
        if (!tokens.peek().opensLine() && !terms.atLabel()) {
            throw tokens.unexpected("the end of the line, since a right side is one number");
        }
        rows.add(new Row(name, body, sides));
    }

    /** Whether the constraint ahead compares two numbers, as one without variables is written. */
    private boolean isNumberAlone() {
        int right = terms.atSign() ? 3 : 2;
        right += tokens.peek(right).is("-") || tokens.peek(right).is("+") ? 1 : 0;
        return tokens.peek(right).kind() == Kind.NUMBER
                && tokens.peek(right + 1).opensLine();
    }

    private static Range narrowed(Range sides, Relation relation, double value) {
        return new Range(
                relation == Relation.AT_MOST ? sides.lower() : Math.max(sides.lower(), value),
                relation == Relation.AT_LEAST ? sides.upper() : Math.min(sides.upper(), value));
    }

    private void readBound() {
        LinePlace place = tokens.peek().place();
        if (terms.atLeftBound()) {
            double value = terms.bound();
            Relation relation = terms.relation(true);
            LpVariable variable = terms.variable();
            variable.bound(relation, value, place);
            if (tokens.peek().kind() == Kind.RELATION) {
                variable.bound(terms.relation(false), terms.bound(), place);
            }
            return;
        }
        LpVariable variable = terms.variable();
        if (tokens.peek().is("free")) {
            tokens.next();
            variable.bound(Relation.AT_LEAST, -NONE, place);
            variable.bound(Relation.AT_MOST, NONE, place);
        } else {
            variable.bound(terms.relation(false), terms.bound(), place);
        }
    }
}

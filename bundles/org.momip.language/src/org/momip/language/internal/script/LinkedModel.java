package org.momip.language.internal.script;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.momip.language.internal.scoping.Linker;
import org.momip.language.internal.scoping.ScopeRules;
import org.momip.language.internal.syntax.ModelParser;
import org.momip.language.internal.syntax.ParsedModel;
import org.momip.language.internal.syntax.UnreadText;
import org.momip.language.internal.text.Cancellation;
import org.momip.language.internal.text.FaultLog;
import org.momip.language.internal.text.LoadInputs;
import org.momip.language.internal.text.Sources;
import org.momip.model.Declaration;
import org.momip.model.Model;
import org.momip.model.Statement;

/**
 * A model with all the files that it reads, and with its names resolved.
 *
 * @param declarations the first of each name, in the order in which they are read
 * @param faults those of reading and of the syntax
 */
public record LinkedModel(Script script, Map<String, Declaration> declarations, FaultLog faults) {
    /** Parses an included file or a data file. */
    public interface FileParser {
        ParsedModel parse(Sources.Source file, boolean startsWithData);
    }

    /** Needs no injector and makes no resources. */
    public static LinkedModel standalone(String name, String text, LoadInputs inputs, Cancellation cancellation) {
        ModelParser parser = ModelParser.standalone();
        return of(
                name,
                parser.parse(text, false, cancellation),
                inputs,
                (file, data) -> parser.parse(file.text(), data, cancellation));
    }

    /** Links what the script leaves out of one of its files, as it would be linked in its place. */
    public void linkRest(Model file, List<UnreadText> unread) {
        TreeMap<Integer, Integer> positions = new TreeMap<>(script.resumptions());
        for (Statement statement : file.getStatements()) {
            // A 'let' after 'solve' has a position, but another statement holds it.
            boolean held = statement.getPosition() < script.statements().size()
                    && script.statements().get(statement.getPosition()) == statement;
            positions.put(statement.getOffset(), statement.getPosition() + (held ? 1 : 0));
            if (!held) {
                Linker.link(statement, declarations);
            }
        }
        for (UnreadText rest : unread) {
            int next = Objects.requireNonNull(
                            positions.floorEntry(rest.formulas().getOffset()))
                    .getValue();
            rest.formulas()
                    .setPosition(rest.broken().map(Statement::getPosition).orElse(next));
            Linker.link(rest.formulas(), declarations);
        }
    }

    public static LinkedModel of(String name, ParsedModel parsed, LoadInputs inputs, FileParser parser) {
        FaultLog faults = new FaultLog(new Sources(name, parsed.text(), inputs));
        Script script = ScriptReader.read(parsed, inputs.data(), faults, parser);
        script.errors().faults().forEach(faults::add);
        Map<String, Declaration> declarations = ScopeRules.declarations(script.statements());
        script.statements().forEach(statement -> Linker.link(statement, declarations));
        return new LinkedModel(script, declarations, faults);
    }
}

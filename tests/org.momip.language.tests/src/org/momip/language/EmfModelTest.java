package org.momip.language;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.momip.core.Variable;
import org.momip.model.Attribute;
import org.momip.model.AttributeKind;
import org.momip.model.Comparison;
import org.momip.model.ConstraintDeclaration;
import org.momip.model.Declaration;
import org.momip.model.Formula;
import org.momip.model.Model;
import org.momip.model.MomipFactory;
import org.momip.model.NumberLiteral;
import org.momip.model.ObjectiveDeclaration;
import org.momip.model.OperatorKind;
import org.momip.model.ParameterDeclaration;
import org.momip.model.PiecewiseLinearTerm;
import org.momip.model.Reference;
import org.momip.model.Statement;
import org.momip.model.Sum;
import org.momip.model.Symbol;
import org.momip.model.VariableDeclaration;

/** What a plain Java program does with the exported model. */
class EmfModelTest {
    private static final MomipFactory FACTORY = MomipFactory.eINSTANCE;

    private static final String MODEL = """
            # A beam.

            param load := 1d3;   # in N
            var x {1..2} >= 0,  <= /* m */ 4;
            minimize f:
                x[1]**2    # steel
                + load*x[2];  # all
            data;
            solve; display   x;
            """;

    @TempDir
    private Path folder;

    private Resource resource;

    @BeforeAll
    static void register() {
        MomipStandaloneSetup.doSetup();
    }

    private List<Statement> open(String text) throws IOException {
        Path file = Files.writeString(folder.resolve("a b#.momip"), text);
        resource = new ResourceSetImpl().getResource(URI.createFileURI(file.toString()), true);
        return ((Model) resource.getContents().get(0)).getStatements();
    }

    private String saved() throws IOException {
        resource.save(null);
        return Files.readString(Path.of(resource.getURI().toFileString()));
    }

    private static NumberLiteral number(double value) {
        NumberLiteral number = FACTORY.createNumberLiteral();
        number.setValue(value);
        return number;
    }

    private static ParameterDeclaration parameter(String name, Formula value) {
        Attribute attribute = FACTORY.createAttribute();
        attribute.setKind(AttributeKind.ASSIGNMENT);
        attribute.setValue(value);
        ParameterDeclaration parameter = FACTORY.createParameterDeclaration();
        parameter.setName(name);
        parameter.getAttributes().add(attribute);
        return parameter;
    }

    @Test
    void aChangedNumberReachesTheFileAndTheProblem() throws IOException {
        VariableDeclaration x = (VariableDeclaration) open(MODEL).get(1);
        assertEquals(MODEL, saved());
        ((NumberLiteral) x.getAttributes().get(1).getValue()).setValue(2.5);
        assertEquals(
                new Variable("x[1]", 0, 2.5, false),
                new ModelLoader()
                        .loadResource(resource)
                        .problem()
                        .orElseThrow()
                        .variables()
                        .get(0));
        assertEquals(MODEL.replace("*/ 4", "*/ 2.5"), saved());
    }

    @Test
    void aNewNameReachesItsUses() throws IOException {
        ((Declaration) open(MODEL).get(0)).setName("force");
        assertEquals(MODEL.replace("load", "force"), saved());
    }

    @Test
    void aNewStatementGetsItsOwnLineBeforeTheData() throws IOException {
        List<Statement> statements = open(MODEL.replace("\n", "\r\n"));
        Reference item = FACTORY.createReference();
        item.setTarget((Symbol) statements.get(1));
        item.getSubscripts().add(number(2));
        Comparison limit = FACTORY.createComparison();
        limit.getOperands().addAll(List.of(item, number(-1)));
        limit.getOperators().add(OperatorKind.AT_LEAST);
        ConstraintDeclaration constraint = FACTORY.createConstraintDeclaration();
        constraint.setName("c");
        constraint.setBody(limit);
        statements.add(constraint);
        statements.add(0, parameter("n", number(3)));
        assertEquals(
                MODEL.replace("data;", "subject to c: x[2] >= -1;\ndata;")
                        .replace("param load", "param n := 3;\nparam load")
                        .replace("\n", "\r\n"),
                saved());
    }

    @Test
    void commentsOutliveWhatIsRemoved() throws IOException {
        List<Statement> statements = open(MODEL);
        ObjectiveDeclaration objective = (ObjectiveDeclaration) statements.get(2);
        objective.setBody(number(1));
        statements.remove(1);
        String text = saved();
        assertEquals(
                List.of("# A beam.", "# in N", "# steel", "# all"),
                text.lines()
                        .filter(line -> line.contains("#"))
                        .map(line -> line.substring(line.indexOf('#')))
                        .toList());
        assertEquals("paramload:=1d3;minimizef:1;data;solve;displayx;", text.replaceAll("#.*|\\s", ""));
    }

    @Test
    void aStatementCanBeMoved() throws IOException {
        List<Statement> statements = open("param a;\nparam b;\ninclude p.mod;\nparam c;\n");
        statements.add(0, statements.remove(2));
        assertEquals("param c;\nparam a;\nparam b;\ninclude p.mod;\n", saved());
    }

    @Test
    void aTermAfterAnOpenFormulaKeepsItsMeaning() throws IOException {
        ParameterDeclaration p =
                (ParameterDeclaration) open("param p := if 1 < 2 then 3 else 4;\nvar x >= 0, <= p; minimize f: x;")
                        .get(0);
        Attribute value = p.getAttributes().get(0);
        Sum sum = FACTORY.createSum();
        sum.getOperands().addAll(List.of(value.getValue(), number(10)));
        sum.getOperators().add(OperatorKind.PLUS);
        value.setValue(sum);
        assertEquals(
                13,
                new ModelLoader()
                        .loadResource(resource)
                        .problem()
                        .orElseThrow()
                        .variables()
                        .get(0)
                        .upper());
    }

    @Test
    void whatTheModelLeavesOutOfAStatementIsKept() throws IOException {
        String text = "param w; var x; minimize f: x;\nlet f.objweight := -w;\n"
                + "table t IN 'a.csv': [k], w ~ \"a b\", x OUT;\ns.t. c: x, <= w;";
        ((Declaration) open(text).get(0)).setName("v");
        assertEquals(text.replaceAll("\\bw\\b", "v"), saved());
    }

    @Test
    void everyStatementOfTheExamplesSurvivesBeingWrittenAnew() throws IOException {
        try (Stream<Path> examples = Files.list(Path.of(System.getProperty("momip.root"), "examples"))) {
            for (Path example :
                    examples.filter(file -> file.toString().endsWith(".momip")).toList()) {
                String text = Files.readString(example);
                List<Statement> statements = open(text);
                statements.stream()
                        .filter(Declaration.class::isInstance)
                        .map(Declaration.class::cast)
                        .forEach(declaration -> declaration.setName(declaration.getName() + "_new"));
                assertEquals(text, saved().replace("_new", ""), example::toString);
            }
        }
    }

    @Test
    void anIncludedFileIsAResourceOfTheSameSet() throws IOException {
        Path part = Files.writeString(folder.resolve("part.mod"), "# Shared.\nparam most := 4;\n");
        VariableDeclaration x = (VariableDeclaration)
                open("include part.mod;\nvar x >= 0, <= most; minimize f: x;").get(0);
        ParameterDeclaration most =
                (ParameterDeclaration) ((Reference) x.getAttributes().get(1).getValue()).getTarget();
        assertEquals(
                List.of(resource, most.eResource()), resource.getResourceSet().getResources());
        most.getAttributes().get(0).setValue(number(7));
        assertEquals(
                7,
                new ModelLoader()
                        .loadResource(resource)
                        .problem()
                        .orElseThrow()
                        .variables()
                        .get(0)
                        .upper());
        most.eResource().save(null);
        assertEquals("# Shared.\nparam most := 7;\n", Files.readString(part));
    }

    @Test
    void aModelCanBeBuiltFromNothing() throws IOException {
        resource = new ResourceSetImpl()
                .createResource(URI.createFileURI(folder.resolve("new.momip").toString()));
        Model model = FACTORY.createModel();
        resource.getContents().add(model);
        ParameterDeclaration first = parameter("a", number(1));
        Reference use = FACTORY.createReference();
        use.setTarget(first);
        model.getStatements().addAll(List.of(first, parameter("b", use)));
        assertEquals("param a := 1;\nparam b := a;\n", saved());
    }

    @ParameterizedTest
    @ValueSource(strings = {"x-UTF-16LE-BOM", "UTF-16", "windows-1252", "UTF-8"})
    void aFileKeepsItsEncoding(String encoding) throws IOException {
        Path file = Files.writeString(folder.resolve("m.momip"), "param größe;", Charset.forName(encoding));
        resource = new ResourceSetImpl().getResource(URI.createFileURI(file.toString()), true);
        ((Declaration) ((Model) resource.getContents().get(0)).getStatements().get(0)).setName("höhe");
        resource.save(null);
        assertArrayEquals("param höhe;".getBytes(encoding), Files.readAllBytes(file));
    }

    @Test
    void aModelWithoutATextIsRefusedAndItsFileStays() throws IOException {
        ObjectiveDeclaration objective = (ObjectiveDeclaration) open(MODEL).get(2);
        objective.setBody(null);
        assertTrue(assertThrows(IOException.class, this::saved).getMessage().contains("'f' cannot be written"));
        assertEquals(MODEL, Files.readString(Path.of(resource.getURI().toFileString())));
        assertTrue(new ModelLoader().loadResource(resource).hasErrors());
    }

    @Test
    void emfGetsTheLoadersDiagnostics() throws IOException {
        String text = "param cost := 1; var x >= 2, <= 1;\nminimize f: cots;";
        open(text);
        List<String> expected = Models.load(text).diagnostics().stream()
                .map(Diagnostic::message)
                .toList();
        assertEquals(
                expected,
                Diagnostician.INSTANCE.validate(resource.getContents().get(0)).getChildren().stream()
                        .map(found -> found.getMessage())
                        .toList());
        assertEquals(
                List.of("2:13 'cots' is not declared; did you mean 'cost'?"),
                resource.getErrors().stream()
                        .map(error -> error.getLine() + ":" + error.getColumn() + " " + error.getMessage())
                        .toList());
    }

    @Test
    void aChangedPiecewiseTermAndASuffixAreSaved() throws IOException {
        String text = "var x >= 0 suffix a 1, <= 4;\nminimize f: <<1; {i in 1..2} i>> x suffix objweight 1;\n";
        ObjectiveDeclaration objective = (ObjectiveDeclaration) open(text).get(1);
        ((NumberLiteral) ((PiecewiseLinearTerm) objective.getBody())
                        .getBreakpoints()
                        .get(0)
                        .getValue())
                .setValue(3);
        assertEquals(text.replace("<<1;", "<<3;"), saved());
        objective.setBody(EcoreUtil.copy(objective.getBody()));
        assertEquals(text.replace("<<1;", "<<3;"), saved().replaceAll(" +", " "));
    }
}

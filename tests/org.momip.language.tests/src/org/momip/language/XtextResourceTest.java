package org.momip.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.momip.language.Models.load;

import com.google.inject.Injector;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.service.OperationCanceledError;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.util.LazyStringInputStream;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;
import org.junit.jupiter.api.Test;
import org.momip.language.internal.resource.MomipResource;
import org.momip.language.internal.text.Cancellation;
import org.momip.model.Declaration;
import org.momip.model.DummyIndex;
import org.momip.model.MomipPackage;
import org.momip.model.Reference;
import org.momip.model.SourceElement;

/** The path that any Xtext tool takes. */
class XtextResourceTest {
    private static final Injector INJECTOR = new MomipStandaloneSetup().createInjectorAndDoEMFRegistration();

    private static final String MODEL = """
            param n := 2; # size
            set S := {'a', "b"};
            param w {s in S, i in 1..n: i > 0 and not s in {'c'}} >= 0 := if s = 'a' then i else -(-i)^3;
            var x {1..n} integer >= 0, <= 4;
            var y = max(x[1], 2) / 3;
            minimize f: sum {j in 1..n by 1} w['a', j] * x[j] - log(1 + y);
            s.t. c {k in 1..n}: 0 <= x[k] ** 2 <= 9;
            """;

    @Test
    void everyPrefixGivesTheLoadersDiagnostics() throws IOException {
        for (int end = 0; end <= MODEL.length(); end++) {
            assertSameDiagnostics(MODEL.substring(0, end));
        }
    }

    @Test
    void mutatedModelsGiveTheLoadersDiagnostics() throws IOException {
        List<String> pieces = List.of((MODEL + " data solve ; Infinity 1e999 { } ' − . mod or").split("\\b|(?<=\\W)"));
        Random random = new Random(7);
        for (int round = 0; round < Integer.getInteger("momip.mutations", 500); round++) {
            List<String> mutant = new ArrayList<>(List.of(MODEL.split("\\b|(?<=\\W)")));
            for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                int at = random.nextInt(mutant.size());
                String piece = pieces.get(random.nextInt(pieces.size()));
                mutant.set(at, List.of("", piece, piece + " " + mutant.get(at)).get(random.nextInt(3)));
            }
            assertSameDiagnostics(String.join("", mutant));
        }
    }

    @Test
    void placesAgreeWithTheNodeModel() throws IOException {
        List<SourceElement> elements =
                EcoreUtil2.getAllContentsOfType(parse(MODEL).getContents().get(0), SourceElement.class);
        // An index is made by the linker, at the place of a reference.
        elements.removeIf(DummyIndex.class::isInstance);
        assertFalse(elements.isEmpty());
        for (SourceElement element : elements) {
            INode node = NodeModelUtils.getNode(element);
            assertEquals(
                    List.of(node.getOffset(), node.getLength()),
                    List.of(element.getOffset(), element.getLength()),
                    node.getText());
        }
    }

    @Test
    void theScopeHoldsIndicesAndEarlierDeclarations() throws IOException {
        Reference j = EcoreUtil2.getAllContentsOfType(parse(MODEL).getContents().get(0), Reference.class).stream()
                .filter(reference -> reference.getSpelling().equals("j"))
                .skip(1)
                .findFirst()
                .orElseThrow();
        List<String> visible = new ArrayList<>();
        INJECTOR.getInstance(IScopeProvider.class)
                .getScope(j, MomipPackage.Literals.REFERENCE__TARGET)
                .getAllElements()
                .forEach(description -> visible.add(description.getName().toString()));
        assertEquals(List.of("j", "n", "S", "w", "x", "y"), visible);
        assertEquals(MODEL.indexOf("j in"), j.getTarget().getOffset());
    }

    @Test
    void valuesFollowAnEditAndSurviveAnError() throws IOException {
        MomipResource resource = parse(MODEL);
        assertEquals(List.of(), validate(resource));
        resource.update(MODEL.indexOf('2'), 1, "1; var broken >= ");
        MomipResource.Outcome outcome = resource.check(Cancellation.never());
        Declaration w =
                (Declaration) outcome.model().linked().script().statements().get(3);
        assertTrue(outcome.result().hasErrors());
        assertEquals(
                Map.of("w['a',1]", "1", "w['b',1]", "1"),
                outcome.model().expansion().parameterValues().apply(w));
    }

    @Test
    void anIssueCarriesTheDataOfItsFix() throws IOException {
        Issue issue = validate(parse("param cost := 1; minimize f: cots;")).get(0);
        assertEquals(List.of("name=cots", "replacement=cost"), List.of(issue.getData()));
    }

    @Test
    void aCancelReachesXtextAsItsOwn() throws IOException {
        MomipResource resource = parse(MODEL);
        IResourceValidator validator = INJECTOR.getInstance(IResourceValidator.class);
        assertThrows(OperationCanceledError.class, () -> validator.validate(resource, CheckMode.ALL, () -> true));
    }

    private static void assertSameDiagnostics(String text) throws IOException {
        MomipResource resource = parse(text);
        StringBuilder leaves = new StringBuilder();
        resource.getParseResult().getRootNode().getLeafNodes().forEach(leaf -> leaves.append(leaf.getText()));
        assertEquals(text, leaves.toString());
        assertEquals(
                load(text).diagnostics().stream()
                        .map(found -> found.place().line() + ":" + found.place().column()
                                + found.code().id() + found.message())
                        .toList(),
                validate(resource).stream()
                        .map(issue ->
                                issue.getLineNumber() + ":" + issue.getColumn() + issue.getCode() + issue.getMessage())
                        .toList(),
                text);
    }

    private static MomipResource parse(String text) throws IOException {
        XtextResourceSet resources = INJECTOR.getInstance(XtextResourceSet.class);
        MomipResource resource = (MomipResource) resources.createResource(URI.createURI("memory:/m.momip"));
        resource.load(new LazyStringInputStream(text, "UTF-8"), Map.of(XtextResource.OPTION_ENCODING, "UTF-8"));
        return resource;
    }

    private static List<Issue> validate(MomipResource resource) {
        return resource.getResourceServiceProvider()
                .getResourceValidator()
                .validate(resource, CheckMode.ALL, CancelIndicator.NullImpl);
    }
}

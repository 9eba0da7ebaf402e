package org.momip.ui.editor.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.jface.text.IInformationControl;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.contentassist.ContentAssistEvent;
import org.eclipse.jface.text.contentassist.ICompletionListener;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.jface.text.source.CompositeRuler;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.IVerticalRulerInfo;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.momip.testing.CleanWorkbench;
import org.momip.testing.Workbench;
import org.momip.ui.editor.internal.assist.DeclarationLinks;
import org.momip.ui.editor.internal.assist.NameHover;
import org.momip.ui.editor.internal.problems.RulerHover;

@ExtendWith(CleanWorkbench.class)
class AssistTest {
    @Test
    void completesAName() throws Exception {
        Editing editing = Editing.open(Editing.MODEL + "subject to c: am");
        editing.caret(editing.text().length());
        editing.viewer().doOperation(ISourceViewer.CONTENTASSIST_PROPOSALS);
        editing.choose("amount");
        assertEquals(Editing.MODEL + "subject to c: amount", editing.text());
    }

    @Test
    void noListOpensUnaskedToTakeTheEnterKey() throws Exception {
        Editing editing = Editing.open("");
        AtomicBoolean offered = new AtomicBoolean();
        editing.viewer().getContentAssistantFacade().addCompletionListener(new ICompletionListener() {
            @Override
            public void assistSessionStarted(ContentAssistEvent event) {
                offered.set(event.isAutoActivated);
            }

            @Override
            public void assistSessionEnded(ContentAssistEvent event) {}

            @Override
            public void selectionChanged(ICompletionProposal proposal, boolean smartToggle) {}
        });
        editing.editor().getSite().getShell().forceActive();
        editing.editor().setFocus();
        Workbench.waitUntil("the editor has the focus", editing.viewer().getTextWidget()::isFocusControl);
        editing.type("v");
        Workbench.waitUntil("the platform offers to complete", offered::get);
        editing.type("\r");
        assertEquals("v" + System.lineSeparator(), editing.text());
    }

    @Test
    void theRulerShowsAMessageAsText() throws Exception {
        Editing editing = Editing.open(Editing.MODEL.replace(", <= 2", ""));
        editing.awaitAnnotated("info", "amount");
        String markup = new RulerHover(editing.viewer(), new NameHover()).getHoverInfo(editing.viewer(), 2);
        assertTrue(markup.contains("&lt;=") && !markup.contains("<"), markup);
    }

    @Test
    void theTextsHoverHasAMessageBeforeTheNamesFacts() throws Exception {
        Editing editing = Editing.open(Editing.MODEL.replace(", <= 2", ""));
        editing.awaitAnnotated("info", "amount");
        NameHover hover = new NameHover();
        String markup = hover.getHoverInfo2(
                editing.viewer(),
                hover.getHoverRegion(editing.viewer(), editing.text().indexOf("var amount") + 5));
        assertTrue(markup.matches("[^<]*&lt;=[^<]*<br><br><b>var amount.*"), markup);
    }

    @Test
    void aTemplateLeadsThroughItsPlaces() throws Exception {
        Editing editing = Editing.open("va");
        editing.caret(2);
        editing.viewer().doOperation(ISourceViewer.CONTENTASSIST_PROPOSALS);
        editing.choose("var - integer");
        editing.type("n\t1\t9\t#");
        assertEquals("var n integer >= 1, <= 9;#", editing.text());
    }

    @Test
    void addsBoundsFromAnywhereOnTheLine() throws Exception {
        Editing editing = Editing.open(Editing.MODEL.replace(" >= 0, <= 2", ""));
        editing.caret(editing.at("var"));
        editing.viewer().doOperation(ISourceViewer.QUICK_ASSIST);
        editing.choose("Add the missing bounds");
        editing.type("0\t2\t");
        assertEquals(Editing.MODEL, editing.text());
    }

    @Test
    void theRulerOpensTheFixes() throws Exception {
        Editing editing = Editing.open(Editing.MODEL.replace("param price := 3;\n", ""));
        CompositeRuler ruler = (CompositeRuler) editing.editor().getAdapter(IVerticalRulerInfo.class);
        ruler.setLocationOfLastMouseButtonActivity(
                1, editing.viewer().getTextWidget().getLinePixel(3) + 2);
        editing.editor().getAction(ITextEditorActionConstants.RULER_CLICK).run();
        editing.choose("Declare 'price' as a parameter");
        editing.type("3\t");
        assertTrue(editing.text().contains("param price := 3;\nminimize"), editing.text());
    }

    @Test
    void aHoverShowsTheUsersTextAsText() throws Exception {
        Editing editing = Editing.open(Editing.MODEL);
        NameHover hover = new NameHover();
        Shell parent = new Shell();
        IInformationControl control = hover.getHoverControlCreator().createInformationControl(parent);
        try {
            control.setSizeConstraints(1000, 1000);
            control.setInformation(
                    hover.getHoverInfo2(editing.viewer(), hover.getHoverRegion(editing.viewer(), editing.at("rice"))));
            String shown = Editing.descendants(parent.getShells()[0], StyledText.class)
                    .findFirst()
                    .orElseThrow()
                    .getText();
            assertEquals(
                    List.of("param price := 3;", "Value 3", "", "Cost of <b>one</b> unit & more"),
                    shown.lines().toList());
        } finally {
            control.dispose();
            parent.dispose();
        }
    }

    @Test
    void aNameLinksToItsDeclaration() throws Exception {
        Editing editing = Editing.open(Editing.MODEL);
        DeclarationLinks links = new DeclarationLinks();
        links.setContext(editing.editor());
        IHyperlink link = links.detectHyperlinks(editing.viewer(), new Region(editing.at("rice"), 0), false)[0];
        assertEquals(new Region(editing.at("price"), 5), link.getHyperlinkRegion());
        link.open();
        assertEquals(new Point(editing.at("price :="), 5), editing.viewer().getSelectedRange());
        assertNull(links.detectHyperlinks(editing.viewer(), new Region(editing.at("inimize"), 0), false));
    }
}

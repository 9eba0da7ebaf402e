package org.momip.report.internal.chart;

import java.awt.Dimension;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** Writes a chart at a size whose text stays readable across a printed page. Streams are left open. */
public final class ChartFiles {
    private static final int WIDTH = 720;
    private static final int HEIGHT = 500;

    /** 300 dots an inch, at a width of 18 cm. */
    private static final int PIXELS_PER_UNIT = 3;

    private static final int SVG_DECIMALS = 2;

    private ChartFiles() {}

    /** Fails if Java cannot draw text, as on a server without fonts. */
    public static void checkFonts() throws IOException {
        try {
            Theme.LABEL.getStringBounds("0", new java.awt.font.FontRenderContext(null, true, false));
        } catch (LinkageError | InternalError | RuntimeException missing) {
            throw new IOException(
                    "Java finds no fonts to draw a chart with; on Debian:"
                            + " apt-get install fontconfig fonts-dejavu-core libharfbuzz0b",
                    missing);
        }
    }

    public static void writePng(ChartSpec spec, OutputStream stream) throws IOException {
        ImageIO.write(Charts.render(spec, WIDTH, HEIGHT, PIXELS_PER_UNIT).image(), "png", stream);
    }

    /** Text stays text, so that it can be searched and edited. Returns where things are. */
    public static ChartLayout writeSvg(ChartSpec spec, OutputStream stream) throws IOException {
        SVGGeneratorContext context = SVGGeneratorContext.createDefault(newDocument());
        context.setComment(null);
        context.setPrecision(SVG_DECIMALS);
        SVGGraphics2D graphics = new SVGGraphics2D(context, false);
        graphics.setSVGCanvasSize(new Dimension(WIDTH, HEIGHT));
        ChartLayout layout = Charts.draw(spec, graphics, WIDTH, HEIGHT);
        Element root = graphics.getRoot();
        root.setAttribute("viewBox", "0 0 " + WIDTH + " " + HEIGHT);
        Writer writer = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
        graphics.stream(root, writer, false, false);
        writer.flush();
        return layout;
    }

    private static Document newDocument() throws IOException {
        try {
            return DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .getDOMImplementation()
                    .createDocument("http://www.w3.org/2000/svg", "svg", null);
        } catch (ParserConfigurationException unsupported) {
            throw new IOException("this Java cannot make XML documents", unsupported);
        }
    }
}

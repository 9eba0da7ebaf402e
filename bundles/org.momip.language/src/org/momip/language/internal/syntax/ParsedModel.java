package org.momip.language.internal.syntax;

import java.util.List;
import java.util.Optional;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.momip.model.Model;

/**
 * A text and what could be read of it.
 *
 * @param nodes Xtext's node model, if it was asked for
 */
public record ParsedModel(
        String text, Model model, List<Directive> directives, SyntaxErrors errors, Optional<ICompositeNode> nodes) {}

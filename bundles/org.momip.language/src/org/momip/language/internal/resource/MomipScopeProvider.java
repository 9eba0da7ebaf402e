package org.momip.language.internal.resource;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.scoping.Scopes;
import org.momip.language.internal.scoping.Elements;
import org.momip.language.internal.scoping.ScopeRules;
import org.momip.language.internal.script.LinkedModel;
import org.momip.model.Declaration;
import org.momip.model.Model;
import org.momip.model.Symbol;

/** The names that an element can use: the indices around it, and the declarations before it in any file. */
@NonNullByDefault({})
public final class MomipScopeProvider implements IScopeProvider {
    @Override
    public IScope getScope(EObject context, EReference reference) {
        Map<String, Declaration> declarations = context.eResource() instanceof MomipResource resource
                ? resource.linked().map(LinkedModel::declarations).orElse(Map.of())
                : Map.of();
        // A statement that was added since the file was linked has no position, but it has a place in its list.
        EObject own = Elements.statementOf(context);
        Stream<EObject> above = own.eContainer() instanceof Model model
                ? model.eContents().stream().takeWhile(other -> other != own)
                : Stream.empty();
        Map<String, Symbol> byName = new LinkedHashMap<>();
        Stream.concat(ScopeRules.usable(context, declarations), above).forEach(element -> {
            if (element instanceof Symbol symbol
                    && symbol.eContainer() != null
                    && (!(symbol instanceof Declaration declaration) || ScopeRules.declaresName(declaration))) {
                byName.putIfAbsent(symbol.getName(), symbol);
            }
        });
        return Scopes.scopeFor(byName.values(), symbol -> QualifiedName.create(symbol.getName()), IScope.NULLSCOPE);
    }
}

package org.momip.language.internal.resource;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.scoping.Scopes;
import org.momip.language.internal.scoping.ScopeRules;

/** The names that an expression at an element can use, for completion and serialization. */
public final class MomipScopeProvider implements IScopeProvider {
    @Override
    public IScope getScope(@Nullable EObject context, @Nullable EReference reference) {
        return context == null ? IScope.NULLSCOPE : Scopes.scopeFor(ScopeRules.usable(context));
    }
}

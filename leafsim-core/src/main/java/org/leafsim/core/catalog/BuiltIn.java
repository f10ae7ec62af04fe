package org.leafsim.core.catalog;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.leafsim.core.coupled.CoupledLeaf;
import org.leafsim.core.language.ComponentSpec;
import org.leafsim.core.language.Statement;
import org.leafsim.core.leaf.LeafModel;
import org.leafsim.core.mito.Medium;
import org.leafsim.core.mito.MitoModel;

/** Whether a statement is one of ours, word for word. Each set is made when first needed, so that nobody waits for a model that they do not use. */
final class BuiltIn {
    private BuiltIn() {}

    static boolean inLeaf(Statement statement) {
        return Paper.STATEMENTS.contains(statement) || Leaves.STATEMENTS.contains(statement);
    }

    static boolean inMitochondrion(Statement statement) {
        return Mitochondria.STATEMENTS.contains(statement);
    }

    private static Set<Statement> statements(Stream<ComponentSpec> components) {
        return components.flatMap(component -> component.statements().stream()).collect(Collectors.toSet());
    }

    private static final class Paper {
        static final Set<Statement> STATEMENTS = statements(LeafModel.paper().stream());
    }

    private static final class Leaves {
        static final Set<Statement> STATEMENTS = statements(LeafModel.builtIn().stream());
    }

    private static final class Mitochondria {
        static final Set<Statement> STATEMENTS = statements(Stream.of(
                        MitoModel.builtIn().stream(),
                        Stream.of(Medium.values()).map(Medium::component),
                        Stream.of(CoupledLeaf.LOAD))
                .flatMap(components -> components));
    }
}

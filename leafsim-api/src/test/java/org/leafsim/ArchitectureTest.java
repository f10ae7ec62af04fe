package org.leafsim;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.leafsim");

    @Test
    void coreKnowsNothingOfTheApi() {
        noClasses()
                .that()
                .resideInAPackage("org.leafsim.core..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.leafsim", "org.leafsim.data", "org.leafsim.analysis")
                .check(CLASSES);
    }

    @Test
    void biologyAndMachineryMeetOnlyInTheModelLanguage() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("model")
                .definedBy("org.leafsim.core.model")
                .layer("leaf")
                .definedBy("org.leafsim.core.leaf")
                .layer("mito")
                .definedBy("org.leafsim.core.mito")
                .layer("coupled")
                .definedBy("org.leafsim.core.coupled")
                .layer("compile")
                .definedBy("org.leafsim.core.compile")
                .layer("solve")
                .definedBy("org.leafsim.core.solve")
                .layer("catalog")
                .definedBy("org.leafsim.core.catalog")
                .whereLayer("model")
                .mayNotAccessAnyLayer()
                .whereLayer("leaf")
                .mayOnlyAccessLayers("model")
                .whereLayer("mito")
                .mayOnlyAccessLayers("model")
                .whereLayer("coupled")
                .mayOnlyAccessLayers("model", "leaf", "mito")
                .whereLayer("compile")
                .mayOnlyAccessLayers("model")
                .whereLayer("solve")
                .mayOnlyAccessLayers("model", "compile")
                .check(CLASSES);
        slices().matching("org.leafsim.core.(*)..").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void noPublicSignatureShowsACoreType() {
        List<String> signatures = new ArrayList<>();
        for (JavaClass imported : CLASSES) {
            if (imported.getPackageName().startsWith("org.leafsim.core")
                    || !Modifier.isPublic(imported.reflect().getModifiers()
                            & imported.reflect().getNestHost().getModifiers())) {
                continue;
            }
            Class<?> type = imported.reflect();
            Stream.of(type.getMethods(), type.getConstructors())
                    .flatMap(Stream::of)
                    .map(Executable::toGenericString)
                    .forEach(signatures::add);
            Stream.of(type.getFields()).map(Field::toGenericString).forEach(signatures::add);
            signatures.add(type.getGenericSuperclass() + Arrays.toString(type.getGenericInterfaces()));
        }
        assertThat(signatures).hasSizeGreaterThan(100).noneMatch(signature -> signature.contains("org.leafsim.core"));
    }
}

package org.leafsim;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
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
import java.util.Map;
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
        Map.of(
                        "language", List.<String>of(),
                        "leaf", List.of("language"),
                        "mito", List.of("language"),
                        "coupled", List.of("language", "leaf", "mito"),
                        "compile", List.of("language"),
                        "ode", List.<String>of(),
                        "course", List.of("language"),
                        "solve", List.of("language", "compile", "ode", "course"))
                .forEach((layer, allowed) -> noClasses()
                        .that()
                        .resideInAPackage(core(layer))
                        .should()
                        .dependOnClassesThat(resideInAPackage("org.leafsim.core..")
                                .and(resideOutsideOfPackages(Stream.concat(Stream.of(layer, "text"), allowed.stream())
                                        .map(ArchitectureTest::core)
                                        .toArray(String[]::new))))
                        .check(CLASSES));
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

    private static String core(String layer) {
        return "org.leafsim.core." + layer;
    }
}

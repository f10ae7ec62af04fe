package org.leafsim;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.methods;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.errorprone.annotations.CheckReturnValue;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("/test/") && !location.contains("/examples/"))
            .importPackages("org.leafsim");

    @Test
    void coreKnowsNothingOfTheApi() {
        noClasses()
                .that()
                .resideInAPackage("org.leafsim.core..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.leafsim", "org.leafsim.data", "org.leafsim.analysis", "org.leafsim.internal")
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
                        "canopy", List.of("language", "leaf", "compile"),
                        "ode", List.of("language"),
                        "course", List.of("language"),
                        "read", List.of("weather", "host"),
                        "solve", List.of("language", "compile", "ode", "course", "host"))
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

    /** So each can be understood from those below it. */
    @Test
    void theReadersClassesUseEachOtherOneWay() {
        slices().assignedFrom(new SliceAssignment() {
                    @Override
                    public SliceIdentifier getIdentifierOf(JavaClass type) {
                        return type.getPackageName().matches("org.leafsim.core.(read.*|data)")
                                ? SliceIdentifier.of(type.getName().replaceFirst("\\$.*", ""))
                                : SliceIdentifier.ignore();
                    }

                    @Override
                    public String getDescription() {
                        return "the classes of read and data";
                    }
                })
                .should()
                .beFreeOfCycles()
                .check(CLASSES);
    }

    @Test
    void noPublicSignatureShowsACoreType() {
        List<String> signatures = new ArrayList<>();
        for (JavaClass imported : CLASSES) {
            if (imported.getPackageName().matches("org.leafsim.(core.*|internal)")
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

    @Test
    void aDiscardedCopyIsFlagged() {
        methods()
                .that()
                .arePublic()
                .and()
                .areNotStatic()
                .and()
                .areDeclaredInClassesThat()
                .resideOutsideOfPackage("org.leafsim.core..")
                .and(describe(
                        "return a changed copy",
                        method -> method.getRawReturnType().equals(method.getOwner())
                                && !method.getOwner().getSimpleName().matches("Builder|Reader")))
                .should()
                .beAnnotatedWith(CheckReturnValue.class)
                .check(CLASSES);
    }

    /** A deprecated method may point the wrong way, since it cannot be taken back. */
    @Test
    void theApisPackagesPointOneWay() {
        List<String> order = List.of("org.leafsim.internal", "org.leafsim", "org.leafsim.data", "org.leafsim.analysis");
        for (JavaClass type : CLASSES.stream()
                .filter(one -> order.contains(one.getPackageName()))
                .toList()) {
            Predicate<JavaClass> above =
                    other -> order.indexOf(other.getPackageName()) > order.indexOf(type.getPackageName());
            List<String> excused = type.getMethods().stream()
                    .filter(method -> method.isAnnotatedWith(Deprecated.class))
                    .map(method -> method.getFullName())
                    .toList();
            assertThat(type.getDirectDependenciesFromSelf())
                    .filteredOn(use -> above.test(use.getTargetClass()))
                    .allMatch(use -> excused.stream().anyMatch(use.getDescription()::contains));
        }
    }

    @Test
    void theApiHasNoStaticState() {
        fields().that()
                .areStatic()
                .and()
                .areDeclaredInClassesThat()
                .resideOutsideOfPackage("org.leafsim.core..")
                .should()
                .beFinal()
                .check(CLASSES);
        fields().that()
                .areDeclaredInClassesThat()
                .resideInAPackage("org.leafsim.internal")
                .should()
                .beFinal()
                .check(CLASSES);
    }

    /** To add to it, first deprecate something. */
    @Test
    void theApiStaysSmall() {
        List<Class<?>> types = CLASSES.stream()
                .filter(type -> !type.getPackageName().matches("org.leafsim.(core.*|internal)"))
                .<Class<?>>map(JavaClass::reflect)
                .filter(type -> Modifier.isPublic(type.getModifiers()) && !type.isAnnotationPresent(Deprecated.class))
                .toList();
        assertThat(types).hasSizeBetween(50, 62);
        assertThat(types.stream()
                        .flatMap(type -> Stream.<Executable>concat(
                                Stream.of(type.getDeclaredMethods()), Stream.of(type.getConstructors())))
                        .filter(method -> Modifier.isPublic(method.getModifiers())
                                && !method.isAnnotationPresent(Deprecated.class))
                        .count())
                .isBetween(500L, 600L);
    }

    private static String core(String layer) {
        return "org.leafsim.core." + layer + "..";
    }
}

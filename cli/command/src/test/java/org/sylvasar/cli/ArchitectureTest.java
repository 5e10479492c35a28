package org.sylvasar.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.sylvasar.testing.Shared;

/** The arrows between the modules, and inside each service. */
class ArchitectureTest {
    private static final List<String> SERVICES =
            List.of("ingest", "polarimetry", "inversion", "biomass", "simulation", "catalog");

    private static JavaClasses classes;

    @BeforeAll
    static void importEveryModule() throws IOException {
        Path root = Shared.projectRoot();
        try (Stream<Path> libraries = Files.list(root.resolve("libs"))) {
            classes = new ClassFileImporter()
                    .importPaths(Stream.concat(
                                    libraries, SERVICES.stream().map(name -> root.resolve(name + "-service")))
                            .map(module -> module.resolve("target/classes"))
                            .filter(Files::isDirectory)
                            .toList());
        }
    }

    private static String[] ours(Stream<String> names) {
        return names.map(name -> "org.sylvasar." + name + "..").toArray(String[]::new);
    }

    @Test
    void theScienceKnowsNothingOfQuarkusKafkaOrS3() {
        noClasses()
                .that()
                .resideOutsideOfPackages("org.sylvasar.*.service..", "org.sylvasar.worker..", "org.sylvasar.catalog..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "io.quarkus..",
                        "io.smallrye..",
                        "jakarta..",
                        "org.eclipse.microprofile..",
                        "org.apache.kafka..",
                        "io.minio..",
                        "org.sylvasar.worker..",
                        "org.sylvasar.*.service..")
                .check(classes);
    }

    @ParameterizedTest
    @FieldSource("SERVICES")
    void nothingOutsideAServiceUsesIt(String service) {
        noClasses()
                .that()
                .resideOutsideOfPackages(ours(Stream.of(service)))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(ours(Stream.of(service)))
                .check(classes);
    }

    @Test
    void theContractsStandAlone() {
        DescribedPredicate<JavaClass> elsewhere = JavaClass.Predicates.resideInAPackage("org.sylvasar..")
                .and(JavaClass.Predicates.resideOutsideOfPackage("org.sylvasar.contracts.."));
        noClasses()
                .that()
                .resideInAPackage("org.sylvasar.contracts..")
                .should()
                .dependOnClassesThat(elsewhere)
                .check(classes);
    }

    @Test
    void noModulesUseEachOther() {
        slices().matching("org.sylvasar.(*)..").should().beFreeOfCycles().check(classes);
    }

    /** The JVM's options find them by that name. */
    @Test
    void vectorLoopsLieInClassesNamedVectorised() {
        noClasses()
                .that()
                .haveSimpleNameNotStartingWith("Vectorised")
                .and()
                .resideOutsideOfPackage("org.sylvasar.raster.lanes")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("jdk.incubator.vector")
                .check(classes);
    }

    @Test
    void packagesAreNamedForTheirSubject() {
        noClasses()
                .should()
                .resideInAnyPackage("..util..", "..common..", "..impl..", "..model..")
                .check(classes);
    }
}

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.leafsim</groupId>
    <artifactId>leafsim</artifactId>
    <version>0.3.3</version>
  </parent>
  <artifactId>leafsim-api</artifactId>
  <description>The public API of leafsim.</description>

  <dependencies>
    <dependency>
      <groupId>org.leafsim</groupId>
      <artifactId>leafsim-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-ode</artifactId>
    </dependency>
    <dependency>
      <!-- Only for @CheckReturnValue, which a host's checker reads from our classes. -->
      <groupId>com.google.errorprone</groupId>
      <artifactId>error_prone_annotations</artifactId>
      <version>2.42.0</version>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <compilerArgs combine.children="append">
            <!-- It would have every host add the jar of @CheckReturnValue. ArchitectureTest checks the signatures. -->
            <arg>-Xlint:-exports</arg>
          </compilerArgs>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Compares the API with an earlier build's jar. .ci/check-compatibility makes that jar and sets the property. -->
    <profile>
      <id>compatibility</id>
      <activation>
        <property>
          <name>leafsim.earlierJar</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>com.github.siom79.japicmp</groupId>
            <artifactId>japicmp-maven-plugin</artifactId>
            <version>0.25.4</version>
            <executions>
              <execution>
                <phase>verify</phase>
                <goals>
                  <goal>cmp</goal>
                </goals>
                <configuration>
                  <oldVersion>
                    <file>
                      <path>${leafsim.earlierJar}</path>
                    </file>
                  </oldVersion>
                  <parameter>
                    <onlyModified>true</onlyModified>
                    <excludes>
                      <exclude>org.leafsim.internal</exclude>
                      <!-- Nested in an interface that was not public, so no program could name them. -->
                      <exclude>org.leafsim.Sampling$*</exclude>
                    </excludes>
                    <overrideCompatibilityChangeParameters>
                      <!-- A class that compiled against the abstract method has its own, which still wins. -->
                      <overrideCompatibilityChangeParameter>
                        <compatibilityChange>METHOD_ABSTRACT_NOW_DEFAULT</compatibilityChange>
                        <binaryCompatible>true</binaryCompatible>
                        <sourceCompatible>true</sourceCompatible>
                        <semanticVersionLevel>MINOR</semanticVersionLevel>
                      </overrideCompatibilityChangeParameter>
                    </overrideCompatibilityChangeParameters>
                    <!-- The earlier API's hidden classes build on the earlier core. -->
                    <ignoreMissingClassesByRegularExpressions>
                      <ignoreMissingClassesByRegularExpression>org\.leafsim\.core\..*</ignoreMissingClassesByRegularExpression>
                    </ignoreMissingClassesByRegularExpressions>
                    <breakBuildOnBinaryIncompatibleModifications>true</breakBuildOnBinaryIncompatibleModifications>
                    <breakBuildOnSourceIncompatibleModifications>true</breakBuildOnSourceIncompatibleModifications>
                  </parameter>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.basil</groupId>
    <artifactId>basil-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>basil-runtime</artifactId>
  <description>What a compiled program calls</description>

  <properties>
    <generated.sources>${project.build.directory}/generated-sources/catalogue</generated.sources>
    <!-- Every built jar carries these classes, and the names of their locals would add a seventh to it. -->
    <maven.compiler.debuglevel>source,lines</maven.compiler.debuglevel>
  </properties>

  <dependencies>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
      <version>1.14.1</version>
    </dependency>
    <dependency>
      <groupId>org.xerial</groupId>
      <artifactId>sqlite-jdbc</artifactId>
      <version>3.54.1.0</version>
    </dependency>
    <dependency>
      <groupId>org.jline</groupId>
      <artifactId>jline-terminal-jni</artifactId>
      <version>${jline.version}</version>
    </dependency>
    <dependency>
      <groupId>net.bytebuddy</groupId>
      <artifactId>byte-buddy</artifactId>
    </dependency>
    <dependency>
      <groupId>com.zaxxer</groupId>
      <artifactId>HikariCP</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.eclipse.angus</groupId>
      <artifactId>angus-mail</artifactId>
      <scope>provided</scope>
    </dependency>
    <!-- ByteBuddy's classes carry these, and javac warns if it cannot read them. -->
    <dependency>
      <groupId>com.google.code.findbugs</groupId>
      <artifactId>findbugs-annotations</artifactId>
      <version>3.0.1</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>com.github.javaparser</groupId>
      <artifactId>javaparser-core</artifactId>
      <version>3.28.2</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <configuration>
          <classpathScope>compile</classpathScope>
        </configuration>
        <executions>
          <execution>
            <id>catalogue</id>
            <phase>compile</phase>
            <goals>
              <goal>java</goal>
            </goals>
            <configuration>
              <mainClass>basil.runtime.catalogue.generator.CatalogueGenerator</mainClass>
              <arguments>
                <argument>${project.build.sourceDirectory}</argument>
                <argument>${project.basedir}/src/main/manual</argument>
                <argument>${project.build.outputDirectory}</argument>
                <argument>${generated.sources}</argument>
              </arguments>
            </configuration>
          </execution>
          <!-- On request only: mvn -pl basil-runtime process-classes exec:java@reference -->
          <execution>
            <id>reference</id>
            <configuration>
              <mainClass>basil.runtime.catalogue.generator.ReferencePages</mainClass>
              <arguments>
                <argument>${project.basedir}/../docs/reference</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- The generator needs the compiled runtime, so what it writes is compiled in a second step. -->
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>generated</id>
            <goals>
              <goal>compile</goal>
            </goals>
            <configuration>
              <compileSourceRoots>
                <root>${generated.sources}</root>
              </compileSourceRoots>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <excludes>
            <exclude>basil/runtime/catalogue/generator/**</exclude>
          </excludes>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>vendorscope</groupId>
  <artifactId>vendorscope</artifactId>
  <version>0.1.0</version>
  <packaging>pom</packaging>
  <name>Vendorscope</name>
  <description>A desktop explorer for the dependencies of Go projects.</description>

  <modules>
    <module>resources</module>
    <module>model</module>
    <module>app</module>
  </modules>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <ikonli.version>12.4.0</ikonli.version>
    <jackson.version>2.23.0</jackson.version>
    <javafx.version>21.0.12</javafx.version>
    <jgit.version>7.8.1.202611041320-r</jgit.version>
    <test.home>${project.build.directory}/test-home</test.home>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.junit</groupId>
        <artifactId>junit-bom</artifactId>
        <version>5.14.5</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <version>1.0.1</version>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-compiler-plugin</artifactId>
          <version>3.16.0</version>
          <configuration>
            <compilerArgs>
              <!-- Otherwise Java generates a class for each kind of concatenation, at every start. -->
              <arg>-XDstringConcat=inline</arg>
            </compilerArgs>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-resources-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-jar-plugin</artifactId>
          <version>3.5.1</version>
        </plugin>
        <plugin>
          <artifactId>maven-dependency-plugin</artifactId>
          <version>3.11.0</version>
        </plugin>
        <plugin>
          <groupId>com.diffplug.spotless</groupId>
          <artifactId>spotless-maven-plugin</artifactId>
          <version>3.11.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-surefire-plugin</artifactId>
          <version>3.6.1</version>
          <configuration>
            <!-- One more than the cores of a small machine, as window tests often wait. -->
            <forkCount>3</forkCount>
            <!-- JGit and JavaFX find the home folder by themselves: keep them out of the real one. -->
            <!-- The optimising compiler would take more from the two cores than it gives back. -->
            <argLine>-Duser.home="${test.home}" -Dfile.encoding=UTF-8 -XX:TieredStopAtLevel=1 -XX:+UseSerialGC</argLine>
            <environmentVariables>
              <XDG_CONFIG_HOME>${test.home}/.config</XDG_CONFIG_HOME>
              <GIT_CONFIG_GLOBAL>${test.home}/.gitconfig</GIT_CONFIG_GLOBAL>
              <GIT_CONFIG_NOSYSTEM>1</GIT_CONFIG_NOSYSTEM>
              <LC_ALL>C.UTF-8</LC_ALL>
            </environmentVariables>
            <excludedEnvironmentVariables>SSH_AUTH_SOCK,GIT_SSH</excludedEnvironmentVariables>
            <systemPropertyVariables>
              <checkout>${maven.multiModuleProjectDirectory}</checkout>
              <testfx.robot>glass</testfx.robot>
              <testfx.headless>true</testfx.headless>
              <!-- Each step of the pointer repaints what it passes. -->
              <testfx.robot.move_max_count>4</testfx.robot.move_max_count>
              <glass.platform>Monocle</glass.platform>
              <monocle.platform>Headless</monocle.platform>
              <headless.geometry>1600x1000-32</headless.geometry>
              <prism.order>sw</prism.order>
            </systemPropertyVariables>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>

  <profiles>
    <!-- The launcher builds in a folder of its own, so its unchecked classes never stand in for checked ones. -->
    <profile>
      <id>launcher</id>
      <activation>
        <property>
          <name>launcher</name>
        </property>
      </activation>
      <properties>
        <launcher.folder>launcher</launcher.folder>
        <maven.test.skip>true</maven.test.skip>
      </properties>
      <build>
        <directory>${project.basedir}/target/${launcher.folder}</directory>
      </build>
    </profile>

    <profile>
      <id>checks</id>
      <activation>
        <property>
          <name>!launcher</name>
        </property>
      </activation>
      <modules>
        <module>style.xml</module>
      </modules>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <execution>
                <id>default-compile</id>
                <configuration>
                  <showWarnings>true</showWarnings>
                  <compilerArgs combine.children="append">
                    <arg>-Xlint:all,-processing</arg>
                    <arg>-Werror</arg>
                    <arg>-XDcompilePolicy=simple</arg>
                    <arg>--should-stop=ifError=FLOW</arg>
                    <!-- StringSplitter asks for Guava, which the project does not use. -->
                    <arg>-Xplugin:ErrorProne -Xep:StringSplitter:OFF -Xep:NullAway:ERROR -XepOpt:NullAway:AnnotatedPackages=vendorscope</arg>
                  </compilerArgs>
                  <annotationProcessorPaths>
                    <path>
                      <groupId>com.google.errorprone</groupId>
                      <artifactId>error_prone_core</artifactId>
                      <version>2.42.0</version>
                    </path>
                    <path>
                      <groupId>com.uber.nullaway</groupId>
                      <artifactId>nullaway</artifactId>
                      <version>0.14.4</version>
                    </path>
                  </annotationProcessorPaths>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>

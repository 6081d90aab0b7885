<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.coboldeadcode</groupId>
    <artifactId>cobol-deadcode</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>its</artifactId>
  <name>COBOL Dead Code (integration tests)</name>
  <description>Tests against a real SonarQube, a real compiler and a real browser.</description>

  <properties>
    <jars>${project.basedir}/../sonar-cobol-deadcode-plugin/target/sonar-cobol-deadcode-plugin-${project.version}</jars>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.coboldeadcode</groupId>
      <artifactId>sonar-cobol-deadcode-plugin</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
    </dependency>

    <!-- its/benchmark names the same version. -->
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <version>1.37</version>
    </dependency>

    <!-- For the stand-in of the commercial analyzer. -->
    <dependency>
      <groupId>org.sonarsource.api.plugin</groupId>
      <artifactId>sonar-plugin-api</artifactId>
      <version>11.0.0.2664</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.seleniumhq.selenium</groupId>
      <artifactId>selenium-chrome-driver</artifactId>
      <version>4.35.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.pitest</groupId>
      <artifactId>pitest</artifactId>
      <version>1.30.2</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <failIfNoTests>true</failIfNoTests>
          <systemPropertyVariables>
            <project.root>${project.basedir}/..</project.root>
            <plugin.jar>${jars}.jar</plugin.jar>
            <cli.jar>${jars}-cli.jar</cli.jar>
          </systemPropertyVariables>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>

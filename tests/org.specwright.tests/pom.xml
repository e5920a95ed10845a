<project>
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.specwright</groupId>
    <artifactId>parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.specwright.tests</artifactId>
  <packaging>eclipse-plugin</packaging>
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>${surefire.version}</version>
        <configuration>
          <failIfNoTests>true</failIfNoTests>
          <!-- Many of these tests keep only one core busy, or wait for another process. -->
          <forkCount>2</forkCount>
          <systemPropertyVariables>
            <!-- The product is built by then: the parent lists its module before the tests. -->
            <specwright.products>${maven.multiModuleProjectDirectory}/releng/org.specwright.product/target/products</specwright.products>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>

<project>
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.specwright</groupId>
  <artifactId>specwright</artifactId>
  <version>0.1.0-SNAPSHOT</version>
  <packaging>pom</packaging>
  <description>The one dependency of a plain Java program that uses Specwright's models.</description>
  <licenses>
    <license><name>EPL-2.0</name><url>https://www.eclipse.org/legal/epl-2.0/</url></license>
  </licenses>
  <dependencies>
    <dependency><groupId>org.specwright</groupId><artifactId>org.specwright.headless.feature</artifactId><version>${project.version}</version><type>pom</type></dependency>
    <!-- Tycho leaves these out of the POMs that it writes. The versions are those of the target platform. -->
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-math3</artifactId><version>3.6.1</version></dependency>
    <dependency><groupId>org.dhatim</groupId><artifactId>fastexcel-reader</artifactId><version>0.20.2</version></dependency>
    <dependency><groupId>org.dhatim</groupId><artifactId>fastexcel</artifactId><version>0.20.2</version></dependency>
    <dependency><groupId>org.apache.poi</groupId><artifactId>poi</artifactId><version>5.5.1</version></dependency>
    <dependency><groupId>us.hebi.matlab.mat</groupId><artifactId>mfl-core</artifactId><version>0.5.15</version></dependency>
    <dependency><groupId>tw.edu.ntu.csie</groupId><artifactId>libsvm</artifactId><version>3.35</version></dependency>
    <dependency><groupId>org.bytedeco</groupId><artifactId>openblas</artifactId><version>0.3.31-1.5.13</version></dependency>
    <!-- The native code for the common systems. On another, the same results come from plain Java. -->
    <dependency><groupId>org.bytedeco</groupId><artifactId>javacpp</artifactId><version>1.5.13</version><classifier>linux-x86_64</classifier></dependency>
    <dependency><groupId>org.bytedeco</groupId><artifactId>openblas</artifactId><version>0.3.31-1.5.13</version><classifier>linux-x86_64</classifier></dependency>
    <dependency><groupId>org.bytedeco</groupId><artifactId>javacpp</artifactId><version>1.5.13</version><classifier>windows-x86_64</classifier></dependency>
    <dependency><groupId>org.bytedeco</groupId><artifactId>openblas</artifactId><version>0.3.31-1.5.13</version><classifier>windows-x86_64</classifier></dependency>
  </dependencies>
</project>

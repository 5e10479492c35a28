<configuration>
  <appender name="out" class="ch.qos.logback.core.ConsoleAppender">
    <encoder>
      <pattern>%d{yyyy-MM-dd HH:mm:ss.SSS} %-5level [%logger{0}] %msg%n</pattern>
    </encoder>
  </appender>
  <!-- S3Proxy's own default is DEBUG, which writes gigabytes and slows every upload. -->
  <root level="WARN">
    <appender-ref ref="out"/>
  </root>
</configuration>

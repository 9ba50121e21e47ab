<configuration>
  <appender name="console" class="ch.qos.logback.core.ConsoleAppender">
    <filter class="ch.qos.logback.classic.filter.ThresholdFilter"><level>ERROR</level></filter>
    <encoder><pattern>%level %logger{20} %msg%n</pattern></encoder>
  </appender>
  <!-- Many tests expect a render to fail, and the engine logs each failure. -->
  <logger name="org.thymeleaf" level="OFF"/>
  <root level="WARN"><appender-ref ref="console"/></root>
</configuration>

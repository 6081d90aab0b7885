<!-- The sensor logs its warnings, which the tests read from the dashboard instead. -->
<configuration>
  <root level="OFF"/>
</configuration>

<?xml version="1.0" encoding="UTF-8"?>
<!-- The quickstart's build inherits -Pquickstart with the user's settings, and would warn that it has no such profile. -->
<settings>
  <profiles>
    <profile>
      <id>quickstart</id>
    </profile>
  </profiles>
</settings>

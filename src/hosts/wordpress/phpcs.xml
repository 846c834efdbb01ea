<?xml version="1.0" encoding="UTF-8"?>
<ruleset name="xl-stack">
  <file>plugin</file>
  <arg name="extensions" value="php" />
  <rule ref="PSR12" />
  <rule ref="Generic.PHP.Syntax" />
  <rule ref="Generic.CodeAnalysis.UnusedFunctionParameter" />
</ruleset>

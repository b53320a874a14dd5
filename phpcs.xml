<?xml version="1.0"?>
<ruleset name="oa-gen">
    <rule ref="PSR12"/>
    <rule ref="Generic.PHP.Syntax">
        <!-- Stubs declare what PHP has built in. -->
        <exclude-pattern>*/stubs/*</exclude-pattern>
    </rule>

    <!-- A stub holds several short classes, under the names that their library gave them. -->
    <rule ref="PSR1">
        <exclude-pattern>*/stubs/*</exclude-pattern>
    </rule>
</ruleset>

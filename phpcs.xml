<?xml version="1.0"?>
<ruleset name="oa-gen">
    <rule ref="PSR12"/>

    <rule ref="PSR1.Files.SideEffects">
        <!-- PHP_CodeSniffer 3.7 takes `readonly class` for a side effect. -->
        <exclude-pattern>*/examples/*</exclude-pattern>
    </rule>

    <!-- Yii2 finds a migration by its name, in the global namespace. -->
    <rule ref="PSR1.Classes.ClassDeclaration.MissingNamespace">
        <exclude-pattern>*/examples/yii2/migrations/*</exclude-pattern>
    </rule>

    <!-- A stub holds several short classes, under the names that their library gave them. -->
    <rule ref="PSR1">
        <exclude-pattern>*/stubs/*</exclude-pattern>
    </rule>
    <rule ref="PSR12.Properties.ConstantVisibility">
        <exclude-pattern>*/stubs/*</exclude-pattern>
    </rule>
    <rule ref="Generic.NamingConventions.UpperCaseConstantName">
        <exclude-pattern>*/stubs/*</exclude-pattern>
    </rule>
    <rule ref="Squiz.Classes.ValidClassName">
        <exclude-pattern>*/examples/yii2/migrations/*</exclude-pattern>
        <exclude-pattern>*/stubs/*</exclude-pattern>
    </rule>
    <rule ref="PSR2.Classes.PropertyDeclaration.Underscore">
        <exclude-pattern>*/stubs/*</exclude-pattern>
    </rule>
    <rule ref="PSR2.Methods.MethodDeclaration.Underscore">
        <exclude-pattern>*/stubs/*</exclude-pattern>
    </rule>

    <!-- Its empty bodies are `{}`, on the line of the declaration. -->
    <rule ref="Squiz.Functions.MultiLineFunctionDeclaration.BraceOnSameLine">
        <exclude-pattern>*/stubs/*</exclude-pattern>
    </rule>
    <rule ref="Squiz.Functions.MultiLineFunctionDeclaration.ContentAfterBrace">
        <exclude-pattern>*/stubs/*</exclude-pattern>
    </rule>
    <rule ref="Squiz.WhiteSpace.ScopeClosingBrace.ContentBefore">
        <exclude-pattern>*/stubs/*</exclude-pattern>
    </rule>
    <rule ref="PSR2.Classes.ClassDeclaration.OpenBraceNewLine">
        <exclude-pattern>*/stubs/*</exclude-pattern>
    </rule>
    <rule ref="PSR2.Classes.ClassDeclaration.OpenBraceNotAlone">
        <exclude-pattern>*/stubs/*</exclude-pattern>
    </rule>
</ruleset>

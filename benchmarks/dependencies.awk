# Writes a vendor/ with Composer's records and a node_modules/ into `app`, each of `files` files in packages of 200.

function put(path, text) {
    print text >path
    close(path)
}

function write_package(name, count,    n, part, class, php, js) {
    php = app "/vendor/supplier/" name
    js = app "/node_modules/" name
    for (n = 0; n < count; n++) {
        part = "Part" int(n / 20)
        class = "Unit" n
        if (n % 20 == 0) system("mkdir -p '" php "/src/" part "' '" js "/lib/" part "'")
        put(php "/src/" part "/" class ".php", "<?php\n\nnamespace Supplier\\" name "\\" part ";\n\nclass " class "\n{\n" methods "}")
        put(js "/lib/" part "/" class ".js", "module.exports = () => " n ";")
        printf "    'Supplier\\\\%s\\\\%s\\\\%s' => $vendorDir . '/supplier/%s/src/%s/%s.php',\n",
            name, part, class, name, part, class >classmap
    }
    put(php "/helpers.php", "<?php\n\nfunction help_" name "(): int\n{\n    return 1;\n}")
}

BEGIN {
    for (n = 0; n < 20; n++) {
        methods = methods "    /** @return array<string, int> */\n    public function step" n "(int $by): array\n    {\n"
        methods = methods "        return ['total' => $by * " n "];\n    }\n"
    }
    system("mkdir -p '" app "/vendor/composer'")
    installed = app "/vendor/composer/installed.json"
    classmap = app "/vendor/composer/autoload_classmap.php"
    print "{\"packages\": [" >installed
    print "<?php\n\n$vendorDir = dirname(__DIR__);\n\nreturn array(" >classmap
    for (p = 0; p * 200 < files; p++) {
        name = "Package" p
        write_package(name, files - p * 200 < 200 ? files - p * 200 : 200)
        # As in real projects, a few packages have a class map, and some a file of functions.
        autoload = p % 10 == 0 ? "\"classmap\": [\"src/\"]" : "\"psr-4\": {\"Supplier\\\\" name "\\\\\": \"src/\"}"
        if (p % 5 == 0) autoload = autoload ", \"files\": [\"helpers.php\"]"
        printf "%s{\"name\": \"supplier/%s\", \"version\": \"1.0.0\", \"autoload\": {%s}}\n", p ? "," : "", name, autoload >installed
    }
    print "]}" >installed
    print ");" >classmap
}

# Writes monolith.txt out as a Laravel application in `app`, with `endpoints` endpoints for `customers` customers.
# A file whose path holds {N} is written once for each area. Areas refer to each other as a tree, ten to a parent.

function fill(text, n) {
    gsub(/[{]N[}]/, n, text)
    gsub(/[{]PARENT[}]/, int(n / 10), text)
    gsub(/[{]CUSTOMER[}]/, n % customers, text)
    return text
}

function put(path, text,    folder) {
    folder = path = app "/" path
    sub(/\/[^\/]*$/, "", folder)
    if (!made[folder]++) system("mkdir -p '" folder "'")
    printf "%s", text >path
    close(path)
}

/^--- / { path = $2; next }
path { texts[path] = texts[path] $0 "\n" }

END {
    endpoints_of_area = 5
    for (path in texts) {
        copies = index(path, "{N}") ? endpoints / endpoints_of_area : 1
        for (n = 0; n < copies; n++) put(fill(path, n), fill(texts[path], n))
    }
}

<?php
echo 'max:' . 255; // 'max:255'
echo 'unique:users,' . anInt(); // 'unique:users,…'
echo either('a', 'b') . '/' . either(1, 2); // 'a/1'|'a/2'|'b/1'|'b/2'
echo sprintf('%s:%d,%s', 'between', 1, aString()); // 'between:1,…'
echo sprintf('v%02d', either(1, 12)); // 'v01'|'v12'
echo sprintf(aString(), 1); // string
echo implode('|', ['required', 'max:' . anInt()]); // 'required|max:…'
echo implode(',', listOf('a')); // string
echo implode('|', array_filter(['a', aBool() ? 'b' : null])); // 'a|b'|'a'
echo explode('|', 'required|max:' . anInt() . '|string'); // ['required', 'max:…', 'string']
echo explode('|', 'required|' . aString()); // ['required', string, ...string]
echo explode(':', 'Location:' . aString(), 2); // ['Location', string]
echo explode(',', aString()); // [string, ...string]
echo explode(',', aString(), -1); // [...string]
echo trim('/users/' . anInt() . '/', '/'); // 'users/…'
echo trim(date('c')); // string<date-time>
echo strtoupper(either('get', 'post')); // 'GET'|'POST'
echo str_replace('_', '-', 'a_b/' . aString()); // 'a-b/…'
echo str_replace('a', 'b', ['x' => 'aa', 'y' => aString()]); // {x: 'bb', y: string}
echo substr('max:' . anInt(), 0, 3); // 'max'
echo substr('max:' . anInt(), -1); // string
echo str_starts_with('max:' . anInt(), 'max'); // true
echo str_starts_with('max:' . anInt(), 'min'); // false
echo str_starts_with('max:' . anInt(), 'max:1'); // bool
echo str_ends_with(aString() . '.json', '.xml'); // false
echo str_contains('a' . aString(), 'b'); // bool
echo strpos(aString() . ':', ':'); // int
echo strpos(aString(), ':'); // int|false
echo strlen('a' . aString()); // int
echo str_pad(string: '7', length: 3, pad_type: STR_PAD_LEFT); // '  7'
echo md5('a'); // string
echo preg_replace('/(?<!^)[A-Z]/', '_$0', 'createdAt'); // 'created_At'
echo preg_replace('/a/', '', aString()); // string
preg_match('/(?<year>\d+)/', aString(), $groups);
echo $groups; // {0?: string, year?: string, 1?: string}
echo preg_match('/(/', 'a'); // int

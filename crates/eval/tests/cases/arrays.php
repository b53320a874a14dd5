<?php
$user = ['id' => anInt(), 'name' => aString()];
if (aBool()) {
    $user['email'] = either(aString(), null);
}
echo $user; // {id: int, name: string, email?: string|null}
echo $user['email'] ?? 0; // string|0
echo array_merge($user, ['id' => 'x', 'new' => true]); // {id: 'x', name: string, email?: string|null, new: true}
echo array_merge(['a' => 1], aBool() ? ['b' => 2] : []); // {a: 1, b?: 2}
echo array_merge(listOf(1), ['a']); // [...1|'a']
echo array_merge(...listOf(['a' => 1])); // {a?: 1}
echo array_merge(['a' => 1], unknown()); // {a: 1, ...<int|string, unknown>}
echo array_replace_recursive(['a' => ['b' => 1, 'c' => 2]], ['a' => ['c' => anInt()]]); // {a: {b: 1, c: int}}
echo $user + ['email' => 1]; // {id: int, name: string, email: string|null|1}
echo [...$user, 'id' => 1]; // {id: 1, name: string, email?: string|null}
echo array_keys($user); // ['id', 'name', 2?: 'email']
echo array_values(mapOf(1)); // [...1]
echo array_filter($user); // {id?: int, name?: string, email?: string}
echo array_filter($user, fn ($value) => $value !== null); // {id: int, name: string, email?: string}
echo array_filter($user, fn ($key) => $key !== 'id', ARRAY_FILTER_USE_KEY); // {name: string, email?: string|null}
echo array_filter(listOf(either(null, aString()))); // [...string]
echo array_filter([0, 1]); // {1: 1}
echo array_map(fn ($value) => [$value], $user); // {id: [int], name: [string], email?: [string|null]}
echo array_map('intval', listOf(aString())); // [...int]
echo array_map(fn ($key, $value) => [$key => $value], ['a'], [1]); // [{a: 1}]
echo array_map(fn ($key, $value) => compact('key', 'value'), listOf('a'), listOf(1)); // [...{key: 'a', value: 1}]
echo array_column(listOf($user), 'id'); // [...int]
echo array_column(listOf($user), 'id', 'name'); // {...<string, int>}
echo array_combine(['a', 'b'], listOf(anInt())); // {a: int, b: int}
echo array_flip(listOf(aString())); // {...<string, int>}
echo array_fill_keys(array_keys($user), 0); // {id: 0, name: 0, email?: 0}
echo array_diff_key($user, ['name' => 0]); // {id: int, email?: string|null}
echo array_intersect_key(mapOf(anInt()), array_flip(['a', 'b'])); // {a?: int, b?: int}
echo array_unique(listOf(aString())); // [...string]
echo array_slice(listOf(1), 0, 10); // [...1]
echo array_chunk(listOf(1), 2); // [...[...1]]
echo array_sum(listOf(anInt())); // int
echo array_sum(listOf(aFloat())); // float
echo array_reduce(listOf(1), fn ($sum, $item) => $sum + $item, 0); // int
echo array_reduce(listOf('a'), fn ($all, $item) => [...$all, $item], []); // [...'a']
echo array_find(listOf($user), fn ($item) => $item['id'] > 1)['name'] ?? null; // string|null
echo array_any([1, anInt()], fn ($item) => $item === 1); // true
echo array_all([1, anInt()], fn ($item) => $item === 1); // bool
echo array_search(anInt(), ['a' => 1]); // 'a'|false
echo in_array('a', ['a', aString()]); // true
echo in_array('b', ['a', aString()]); // bool
echo array_key_exists('email', $user); // bool
echo array_is_list($user); // false
echo count($user); // int
echo array_key_last($user); // 'name'|'email'
echo max(1, anInt()); // int
echo range(1, anInt()); // [...int]
$list = listOf('a');
echo reset($list); // 'a'|false
echo array_pop($list); // 'a'|null
array_unshift($list, 1);
echo $list; // [1, ...'a']
usort($list, fn () => anInt());
echo $list; // [...1|'a']
$pair = ['a' => 1, 'b' => 2];
end($pair);
echo key($pair); // 'b'
array_walk($pair, function (&$value, $key) { $value = $key; });
echo $pair; // {a: 'a', b: 'b'}
extract($pair);
echo compact('b', 'missing'); // {b: 'b'}
['a' => $first, 'b' => $second] = $pair;
echo $second; // 'b'
unset($pair['a']);
$pair['c']['d'][] = 1;
echo $pair; // {b: 'b', c: {d: [1]}}

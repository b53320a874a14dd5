<?php
$page = aBool() ? ['rows' => 1, 'cursor' => 'a'] : [...listOf(anInt()), 'cursor' => 'a'];
unset($page['cursor']);
echo $page; // {rows: 1}|[...int]

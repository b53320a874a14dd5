<?php
class Shelf {
    /** @var list<string> */
    public $labels;
    public $count;
    function __construct() { [$this->labels, $this->count] = [[], 0]; }
}
$shelf = OaGen\assume('Shelf');
echo [$shelf->count, $shelf->labels]; // [int, [...string]]

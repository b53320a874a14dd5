<?php
class Pot {
    public ?int $height = null;
    public $glaze;
    public bool $isFired = false;
    private $kinds = ['bowl', 'jug'];
    function kinds() { return $this->kinds; }
}
$pot = new Pot();
Studio\Hydrator::fill($pot);
echo [$pot->height, $pot->glaze, $pot->isFired]; // [int|null, unknown, bool]
echo $pot->kinds(); // ['bowl', 'jug']
$pot = new Pot();
unknown()->fillAll([$pot]);
echo $pot->height; // int|null
$pot = new Pot();
new Studio\Form($pot);
echo $pot->height; // int|null
class Jug extends Studio\Vessel { public ?int $height = null; }
$jug = new Jug();
$jug->measure();
echo $jug->height; // int|null

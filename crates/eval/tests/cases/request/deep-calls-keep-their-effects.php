<?php
class Pot { public $stage = 'clay'; }
function wedge(Pot $pot): void { center($pot); }
function center(Pot $pot): void { pull($pot); }
function pull(Pot $pot): void { trimFoot($pot); }
function trimFoot(Pot $pot): void { dry($pot); }
function dry(Pot $pot): void {
    $hours = [1 + 1, 2 + 2, 3 + 3, 4 + 4, 5 + 5, 6 + 6, 7 + 7, 8 + 8];
    $pot->stage = 'leather';
}
wedge($pot = new Pot());
echo $pot->stage; // 'leather'

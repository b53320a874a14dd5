<?php
interface Glaze { function mix(): string; }
function spiral($turn) { return spiral($turn + 1); }
studio_sweep();
(new Studio\Kiln())->fire();
OaGen\assume('Glaze')->mix();
spiral(anInt());
echo unfollowed(); // {studio_sweep: 'UnknownCallee', fire: 'UnknownCallee', mix: 'UnknownSubclass', spiral: 'Recursion'}
if (aBool()) throw Studio\Errors::make();
echo unknownThrows(); // 1

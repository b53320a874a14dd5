<?php
class Rack implements IteratorAggregate { function getIterator() { return []; } }
class Kiln {}
/** @return Kiln[] */
function kilns() { return unknown(); }
echo [kilns() instanceof Rack, kilns() instanceof Kiln, [new Kiln()] instanceof Rack]; // [bool, false, false]

<?php
[$errors, $count, $name] = [[], 0, 'jug'];
studio_check($name, $errors, $count, $fresh);
echo [$name, $errors, $count, $fresh]; // ['jug', unknown, int, unknown]

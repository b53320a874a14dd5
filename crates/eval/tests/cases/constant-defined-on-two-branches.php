<?php
if (aBool()) { define('IS_PORTABLE', true); } else { define('IS_PORTABLE', false); }
echo IS_PORTABLE; // bool
define('EDITION', 'full');
define('EDITION', 'lite');
echo EDITION; // 'full'

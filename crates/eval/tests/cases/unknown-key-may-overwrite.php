<?php
$settings = ['theme' => 1];
$settings[aString()] = 'dark';
echo $settings['theme']; // 1|'dark'
echo array_merge(['size' => 10], mapOf(aString()))['size']; // 10|string

<?php

// The class aliases that every application has.

class App extends Illuminate\Support\Facades\App {}
class Artisan extends Illuminate\Support\Facades\Artisan {}
class Auth extends Illuminate\Support\Facades\Auth {}
class Blade extends Illuminate\Support\Facades\Blade {}
class Broadcast extends Illuminate\Support\Facades\Broadcast {}
class Bus extends Illuminate\Support\Facades\Bus {}
class Cache extends Illuminate\Support\Facades\Cache {}
class Config extends Illuminate\Support\Facades\Config {}
class Context extends Illuminate\Support\Facades\Context {}
class Cookie extends Illuminate\Support\Facades\Cookie {}
class Crypt extends Illuminate\Support\Facades\Crypt {}
class DB extends Illuminate\Support\Facades\DB {}
class Event extends Illuminate\Support\Facades\Event {}
class File extends Illuminate\Support\Facades\File {}
class Gate extends Illuminate\Support\Facades\Gate {}
class Hash extends Illuminate\Support\Facades\Hash {}
class Http extends Illuminate\Support\Facades\Http {}
class Input extends Illuminate\Support\Facades\Input {}
class Lang extends Illuminate\Support\Facades\Lang {}
class Log extends Illuminate\Support\Facades\Log {}
class Mail extends Illuminate\Support\Facades\Mail {}
class Notification extends Illuminate\Support\Facades\Notification {}
class Password extends Illuminate\Support\Facades\Password {}
class Queue extends Illuminate\Support\Facades\Queue {}
class RateLimiter extends Illuminate\Support\Facades\RateLimiter {}
class Redirect extends Illuminate\Support\Facades\Redirect {}
class Request extends Illuminate\Support\Facades\Request {}
class Response extends Illuminate\Support\Facades\Response {}
class Route extends Illuminate\Support\Facades\Route {}
class Schedule extends Illuminate\Support\Facades\Schedule {}
class Schema extends Illuminate\Support\Facades\Schema {}
class Session extends Illuminate\Support\Facades\Session {}
class Storage extends Illuminate\Support\Facades\Storage {}
class URL extends Illuminate\Support\Facades\URL {}
class Validator extends Illuminate\Support\Facades\Validator {}
class View extends Illuminate\Support\Facades\View {}
class Vite extends Illuminate\Support\Facades\Vite {}
class Arr extends Illuminate\Support\Arr {}
class Date extends Illuminate\Support\Facades\Date {}
class Str extends Illuminate\Support\Str {}
abstract class Eloquent extends Illuminate\Database\Eloquent\Model {}

<?php
namespace App;

interface Named {}
trait Stamps { public function stamp() { return static::class; } }
enum Status: string {
    case Open = 'open';
    case Closed = 'closed';
    public function label() { return ucfirst($this->value); }
}
#[\Attribute]
class Column { public function __construct(public string $name) {} }
abstract class Base implements Named {
    public const KIND = 'base';
    protected static $made = 0;
    public static function make(...$args) { static::$made++; return new static(...$args); }
    public static function made() { return self::$made; }
    public function kind() { return [self::KIND, static::KIND, get_called_class()]; }
}
class Order extends Base {
    use Stamps;
    public const KIND = 'order';
    private $secret = 1;
    #[Column('order_status')]
    public Status $status = Status::Open;
    public function __construct(public int $id, public ?Order $parent = null) {}
    public function all() { return array_keys(get_object_vars($this)); }
}
class Magic {
    public function __get($name) { return "get $name"; }
    public function __call($name, $args) { return [$name, $args]; }
    public static function __callStatic($name, $args) { return $name; }
    public function __toString() { return 'text'; }
}
$order = Order::make(7);
echo [$order, $order->id, Order::made()]; // [App\Order, 7, 1]
echo $order->kind(); // ['base', 'order', 'App\Order']
echo $order->stamp(); // 'App\Order'
echo $order->parent?->id; // null
$copy = clone $order;
$copy->id = 8;
echo $order->id; // 7
echo get_object_vars($order); // {status: App\Status::Open, id: 7, parent: null}
echo $order->all(); // ['secret', 'status', 'id', 'parent']
echo (fn () => $this->secret)->call($order); // 1
echo json_encode($order); // json<App\Order{status: App\Status::Open, id: 7, parent: null}>
echo json_decode(json_encode($order), true); // App\Order{status: 'open', id: 7, parent: null}
echo [get_class($order), get_parent_class($order), get_parent_class(Base::class)]; // ['App\Order', 'App\Base', false]
echo [class_exists(Order::class), class_exists(Named::class), interface_exists(Named::class)]; // [true, false, true]
echo [method_exists($order, 'STAMP'), method_exists($order, 'absent'), method_exists(unknown(), 'a')]; // [true, false, bool]
echo [property_exists($order, 'secret'), property_exists((object) ['a' => 1], 'b')]; // [true, false]
echo [is_a($order, Named::class), is_a(Order::class, Base::class), is_subclass_of($order, Order::class)]; // [true, false, false]
echo array_keys(class_implements($order) + class_parents($order) + class_uses($order)); // ['App\Named', 'App\Base', 'App\Stamps']
class_alias(Order::class, 'Purchase');
echo new \Purchase(1); // App\Order
echo array_column(Status::cases(), 'value'); // ['open', 'closed']
echo [Status::from('open')->label(), Status::tryFrom('x'), Status::tryFrom(aString())]; // ['Open', null, App\Status|null]
echo constant(Status::class . '::Closed'); // App\Status::Closed
$magic = new Magic();
echo [$magic->a, $magic->b(1), Magic::c(), strtoupper($magic)]; // ['get a', ['b', [1]], 'c', 'TEXT']
echo (new class (3) extends Order {})->id; // 3
$class = new \ReflectionClass($order);
echo [$class->getShortName(), $class->getNamespaceName(), $class->getConstants()]; // ['Order', 'App', {KIND: 'order'}]
echo array_column($class->getProperties(\ReflectionProperty::IS_PUBLIC), 'name'); // ['status', 'id', 'parent']
echo $class->getProperty('secret')->getValue($order); // 1
echo $class->getProperty('status')->getAttributes(Column::class)[0]->newInstance()->name; // 'order_status'
echo $class->getConstructor()->getParameters()[1]->getType()->getName(); // 'App\Order'
echo $class->newInstanceArgs([9])->id; // 9
echo [$class->isInstantiable(), $class->getParentClass()->isInstantiable()]; // [true, false]

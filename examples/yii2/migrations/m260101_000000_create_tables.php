<?php

class m260101_000000_create_tables extends yii\db\Migration
{
    public function safeUp(): void
    {
        $this->createTable('{{%tenant}}', [
            'id' => $this->primaryKey(),
            'name' => $this->string(80)->notNull(),
            'token' => $this->string(64)->notNull(),
        ]);
        $this->createTable('{{%plot}}', [
            'id' => $this->primaryKey(),
            'label' => $this->string(8)->notNull(),
            'square_metres' => $this->integer()->notNull(),
            'soil' => $this->string(10),
            'tenant_id' => $this->integer(),
        ]);
    }
}

# yaml-language-server: $schema=../../../schemas/amends.schema.json
format: 1
amends: calendar london
closed:
  2035-06-04: An invented holiday

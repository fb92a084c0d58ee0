-- AlterTable
ALTER TABLE "payruns"."JobBatch" ADD COLUMN     "attempts" INTEGER NOT NULL DEFAULT 0;

-- AlterTable
ALTER TABLE "payruns"."JobInput" ADD COLUMN     "attempts" INTEGER NOT NULL DEFAULT 0,
ADD COLUMN     "traceParent" TEXT;

-- AlterTable
ALTER TABLE "payruns"."PayrunJob" ADD COLUMN     "traceId" TEXT;

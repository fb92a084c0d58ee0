-- AlterTable
ALTER TABLE "payruns"."PayrunJob" ADD COLUMN     "isRestored" BOOLEAN NOT NULL DEFAULT false;
